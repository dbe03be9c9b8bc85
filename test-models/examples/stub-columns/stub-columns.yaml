# The four stub columns of Ranisavljević (2023), under 1000 kN. They failed at 1328, 1273, 1474 and 1441 kN.
# Look for compare.csm and compare.dsm in the report.
format: 1
title: {project: Perforated stub columns}
members:
  - name: ICO1x200
    span: 600
    section: IPE 300
    steel: &tested {fy: 327.91, fu: 450.01}
    openings:
      - {shape: circular, height: 200, at: 300}
    loads: &load
      - {case: N, compression: 1000}
  - name: ISO1x200
    span: 600
    section: IPE 300
    steel: *tested
    openings:
      - {shape: rectangular, height: 200, length: 200, cornerRadius: 10, at: 300}
    loads: *load
  - name: ICO2x120
    span: 600
    section: IPE 300
    steel: *tested
    openings:
      - {shape: circular, height: 120, at: [180, 420]}
    loads: *load
  - name: ISO2x120
    span: 600
    section: IPE 300
    steel: *tested
    openings:
      - {shape: rectangular, height: 120, length: 120, cornerRadius: 10, at: [180, 420]}
    loads: *load
combinations:
  - {name: ULS, type: ULS, factors: {N: 1}}
