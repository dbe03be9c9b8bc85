# Two beams of the sizes that Ćorić (1982) tested, and a girder that is too unlike them for his methods.
# Look for compare.distortion and compare.patch-mechanism in the report.
format: 1
title: {project: Slender webs under a point load}
members:
  - name: C2
    span: 2300
    section: {shape: I, h: 392.32, b: 80, tw: 2.97, tf: 6.16}
    steel: {fy: 244.7}
    loads:
      - {case: P, point: 25, at: 1150, bearing: 50}
  - name: C3
    span: 2300
    section: {shape: I, h: 400, b: 100, tw: 4.94, tf: 10}
    steel: {fy: 310}
    loads:
      - {case: P, point: 80, at: 1150, bearing: 50}
  - name: girder
    span: 12 m
    section: {shape: I, h: 1200, b: 300, tw: 8, tf: 20}
    steel: S355
    restraints: {top: {spacing: 3000}}
    loads:
      - {case: P, point: 300, at: 6 m, bearing: 200}
combinations:
  - {name: ULS, type: ULS, factors: {P: 1}}
