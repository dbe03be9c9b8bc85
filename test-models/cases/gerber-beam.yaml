format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 0.0]
    n2: [9000.0, 0.0, 0.0]
    n3: [11000.0, 0.0, 0.0]
    n4: [17000.0, 0.0, 0.0]
    n5: [19000.0, 0.0, 0.0]
    n6: [28000.0, 0.0, 0.0]
  bars:
  - {name: A, from: n1, to: n2, section: IPE 450, steel: S355}
  - {name: K1, from: n2, to: n3, section: IPE 450, steel: S355}
  - name: S
    from: n3
    to: n4
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - {name: K2, from: n4, to: n5, section: IPE 450, steel: S355}
  - {name: C, from: n5, to: n6, section: IPE 450, steel: S355}
  supports: {n1: pinned, n2: roller, n5: roller, n6: roller}
  loads:
  - case: G
    bar: [A, K1, S, K2, C]
    uniform: 11
  plane: XZ
members:
- name: A
  restraints: {top: continuous}
  deflectionLimit: 250
- name: K1
  restraints: {top: continuous}
  deflectionLimit: 250
- name: S
  restraints: {top: continuous}
  deflectionLimit: 250
- name: K2
  restraints: {top: continuous}
  deflectionLimit: 250
- name: C
  restraints: {top: continuous}
  deflectionLimit: 250
combinations:
- name: U
  type: ULS
  factors: {G: 1.35}
- name: S
  type: SLS
  factors: {G: 1}
