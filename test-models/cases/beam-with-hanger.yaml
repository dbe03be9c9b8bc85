format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 4000.0]
    n2: [4000.0, 0.0, 4000.0]
    n3: [8000.0, 0.0, 4000.0]
    n4: [4000.0, 0.0, 3000.0]
  bars:
  - {name: B_1, from: n1, to: n2, section: IPE 360, steel: S355}
  - {name: B_2, from: n2, to: n3, section: IPE 360, steel: S355}
  - {name: T, from: n2, to: n4, section: HEA 120, steel: S355}
  supports:
    n1: [ux, uy, uz, rx]
    n3: [uy, uz, rx]
  loads:
  - case: Q
    node: n4
    force: [0, 0, -38]
  - {case: G, bar: B_1, uniform: 0.56, level: centre}
  - {case: G, bar: B_2, uniform: 0.56, level: centre}
  - {case: G, bar: T, uniform: 0.195, level: centre}
combinations:
- name: ULS1
  type: ULS
  factors: {G: 1.35, Q: 1.5}
- name: SLS1
  type: SLS
  factors: {G: 1, Q: 1}
