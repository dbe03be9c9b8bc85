format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 0.0]
    n2: [6000.0, 0.0, 250.0]
    n3: [12000.0, 0.0, 0.0]
  bars:
  - {name: A, from: n1, to: n2, section: IPE 400, steel: S355}
  - {name: B, from: n2, to: n3, section: IPE 400, steel: S355}
  supports:
    n1: [ux, uy, uz, rx]
    n3: [uy, uz, rx]
  loads:
  - case: G
    bar: [A, B]
    uniform: 7
  plane: XZ
combinations:
- name: U
  type: ULS
  factors: {G: 1.35}
- name: S
  type: SLS
  factors: {G: 1}
