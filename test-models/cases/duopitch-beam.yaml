format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 0.0]
    n2: [4000.0, 0.0, 420.0]
    n3: [8000.0, 0.0, 0.0]
  bars:
  - name: S0
    from: n1
    to: n2
    section: IPE 300
    steel: S355
    hinges: [start]
  - name: S1
    from: n2
    to: n3
    section: IPE 300
    steel: S355
    hinges: [end]
  supports:
    n1: [ux, uy, uz, rx, ry, rz]
    n3: [uy, uz, rx, ry, rz]
  loads:
  - case: Q
    bar: [S0, S1]
    uniform: 3.8
  - {case: G, bar: S0, uniform: 0.414, level: centre}
  - {case: G, bar: S1, uniform: 0.414, level: centre}
combinations:
- name: ULS1
  type: ULS
  factors: {G: 1.35, Q: 1.5}
- name: SLS1
  type: SLS
  factors: {G: 1, Q: 1}
