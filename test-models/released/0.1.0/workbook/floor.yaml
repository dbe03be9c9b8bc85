# Adds openings and restraints to the four floor beams of floor.checked.xlsx.
# That workbook has the layout of Robot's tables, but Castella's generator wrote it: it is not an export from Robot.
format: 1
title: {project: Floor from Robot tables}
import: [floor.checked.xlsx]
members:
  - name: B1
    bars: 1
    openings: &cells [{shape: circular, height: 380, spacing: 580, count: 19}]
    restraints: &slab {top: continuous}
    deflectionLimit: 250
  - {name: B2, bars: 2, openings: *cells, restraints: *slab, deflectionLimit: 250}
  - name: B3
    bars: 3
    openings:
      - {shape: rectangular, height: 300, length: 450, cornerRadius: 30, at: [4000, 8000]}
      - {shape: circular, height: 380, at: 6000}
    restraints: *slab
    deflectionLimit: 250
  - {name: B4, bars: 4, restraints: *slab, deflectionLimit: 250}
