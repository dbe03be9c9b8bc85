# The hall of ../hall, as it reaches Castella from an analysis program: the workbook has the bars and their forces, and
# this file adds what such an export lacks.
#
# hall.xlsx has the layout of Robot's tables, but was not exported from Robot: its forces are from Castella's own
# analysis of ../hall/hall.yaml. To write it again: test-models/run generator.HallWorkbook
format: 1
title: {project: Four-bay hall}
import: [hall.xlsx]

members:
  - name: R1
    bars: 1
    section: &rafter {shape: I, h: 1200, b: 300, tw: 18, tf: 40}
    openings: &outer [{shape: circular, height: 600, at: 3000, spacing: 2000, count: 6}]
    restraints: &purlins {top: {spacing: 2000}, bottom: {spacing: 4000}}
  - name: R2
    bars: 2
    section: *rafter
    openings: &inner [{shape: circular, height: 600, at: 3000, spacing: 2000, count: 5}]
    restraints: *purlins
  - {name: R3, bars: 3, section: *rafter, openings: *inner, restraints: *purlins}
  - {name: R4, bars: 4, section: *rafter, openings: *inner, restraints: *purlins}
  - {name: R5, bars: 5, section: *rafter, openings: *inner, restraints: *purlins}
  - {name: R6, bars: 6, section: *rafter, openings: *outer, restraints: *purlins}
  - name: C1
    bars: 7
    section: &column {shape: I, h: 1200, b: 450, tw: 18, tf: 40}
    restraints: &rails {top: {spacing: 4000}, bottom: {spacing: 4000}}
  - {name: C2, bars: 8, section: *column, restraints: *rails}
  - {name: C3, bars: 9, section: *column, restraints: *rails}
  - {name: C4, bars: 10, section: *column, restraints: *rails}
  - {name: C5, bars: 11, section: *column, restraints: *rails}
