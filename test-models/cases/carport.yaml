format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 0.0]
    n2: [0.0, 0.0, 3500.0]
    n3: [2000.0, 0.0, 3500.0]
    n4: [4000.0, 0.0, 3500.0]
    n5: [0.0, 5000.0, 3500.0]
    n6: [2000.0, 5000.0, 3500.0]
    n7: [4000.0, 5000.0, 3500.0]
    n8: [0.0, 5000.0, 0.0]
    n9: [0.0, 10000.0, 3500.0]
    n10: [2000.0, 10000.0, 3500.0]
    n11: [4000.0, 10000.0, 3500.0]
    n12: [0.0, 10000.0, 0.0]
  bars:
  - {name: C0, from: n1, to: n2, section: HEA 200, steel: S355}
  - {name: K0_1, from: n2, to: n3, section: IPE 330, steel: S355}
  - {name: K0_2, from: n3, to: n4, section: IPE 330, steel: S355}
  - name: P00
    from: n2
    to: n5
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - name: P02
    from: n3
    to: n6
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - name: P04
    from: n4
    to: n7
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - {name: C1, from: n8, to: n5, section: HEA 200, steel: S355}
  - {name: K1_1, from: n5, to: n6, section: IPE 330, steel: S355}
  - {name: K1_2, from: n6, to: n7, section: IPE 330, steel: S355}
  - name: P10
    from: n5
    to: n9
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - name: P12
    from: n6
    to: n10
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - name: P14
    from: n7
    to: n11
    section: IPE 160
    steel: S355
    hinges: [start, end]
  - {name: C2, from: n12, to: n9, section: HEA 200, steel: S355}
  - {name: K2_1, from: n9, to: n10, section: IPE 330, steel: S355}
  - {name: K2_2, from: n10, to: n11, section: IPE 330, steel: S355}
  supports: {n1: fixed, n8: fixed, n12: fixed}
  loads:
  - {case: G, bar: P00, uniform: 2.1}
  - {case: G, bar: P02, uniform: 4.2}
  - {case: G, bar: P04, uniform: 2.1}
  - {case: G, bar: P10, uniform: 2.1}
  - {case: G, bar: P12, uniform: 4.2}
  - {case: G, bar: P14, uniform: 2.1}
members:
- name: P00
  restraints: {top: continuous}
- name: P02
  restraints: {top: continuous}
- name: P04
  restraints: {top: continuous}
- name: P10
  restraints: {top: continuous}
- name: P12
  restraints: {top: continuous}
- name: P14
  restraints: {top: continuous}
combinations:
- name: U
  type: ULS
  factors: {G: 1.35}
- name: S
  type: SLS
  factors: {G: 1}
