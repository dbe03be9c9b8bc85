format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 3000.0]
    n2: [4000.0, 0.0, 3000.0]
    n3: [8000.0, 0.0, 3000.0]
    n4: [12000.0, 0.0, 3000.0]
    n5: [0.0, 0.0, 0.0]
    n6: [4000.0, 0.0, 0.0]
    n7: [8000.0, 0.0, 0.0]
    n8: [12000.0, 0.0, 0.0]
  bars:
  - {name: T_1, from: n1, to: n2, section: HEB 500, steel: S355}
  - {name: T_2, from: n2, to: n3, section: HEB 500, steel: S355}
  - {name: T_3, from: n3, to: n4, section: HEB 500, steel: S355}
  - {name: G_1, from: n5, to: n6, section: IPE 160, steel: S355}
  - {name: G_2, from: n6, to: n7, section: IPE 160, steel: S355}
  - {name: G_3, from: n7, to: n8, section: IPE 160, steel: S355}
  - {name: H4, from: n6, to: n2, section: CHS 48.3x4, steel: S355, only: tension}
  - {name: H8, from: n7, to: n3, section: CHS 48.3x4, steel: S355, only: tension}
  supports: {n5: pinned, n8: roller, n1: pinned, n4: roller}
  loads:
  - case: G
    bar: [G_1, G_2, G_3]
    uniform: 12
  plane: XZ
members:
- name: G_1
  restraints: {top: continuous}
  deflectionLimit: 360
- name: G_2
  restraints: {top: continuous}
  deflectionLimit: 360
- name: G_3
  restraints: {top: continuous}
  deflectionLimit: 360
- name: T_1
  restraints: {top: continuous}
  deflectionLimit: 360
- name: T_2
  restraints: {top: continuous}
  deflectionLimit: 360
- name: T_3
  restraints: {top: continuous}
  deflectionLimit: 360
combinations:
- name: U
  type: ULS
  factors: {G: 1.35}
- name: S
  type: SLS
  factors: {G: 1}
