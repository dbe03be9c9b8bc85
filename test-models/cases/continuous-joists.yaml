format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 0.0]
    n2: [0.0, 0.0, 3500.0]
    n3: [8000.0, 0.0, 0.0]
    n4: [8000.0, 0.0, 3500.0]
    n5: [2000.0, 0.0, 3500.0]
    n6: [4000.0, 0.0, 3500.0]
    n7: [6000.0, 0.0, 3500.0]
    n8: [0.0, 5000.0, 0.0]
    n9: [0.0, 5000.0, 3500.0]
    n10: [8000.0, 5000.0, 0.0]
    n11: [8000.0, 5000.0, 3500.0]
    n12: [2000.0, 5000.0, 3500.0]
    n13: [4000.0, 5000.0, 3500.0]
    n14: [6000.0, 5000.0, 3500.0]
    n15: [0.0, 10000.0, 0.0]
    n16: [0.0, 10000.0, 3500.0]
    n17: [8000.0, 10000.0, 0.0]
    n18: [8000.0, 10000.0, 3500.0]
    n19: [2000.0, 10000.0, 3500.0]
    n20: [4000.0, 10000.0, 3500.0]
    n21: [6000.0, 10000.0, 3500.0]
    n22: [0.0, 15000.0, 0.0]
    n23: [0.0, 15000.0, 3500.0]
    n24: [8000.0, 15000.0, 0.0]
    n25: [8000.0, 15000.0, 3500.0]
    n26: [2000.0, 15000.0, 3500.0]
    n27: [4000.0, 15000.0, 3500.0]
    n28: [6000.0, 15000.0, 3500.0]
  bars:
  - {name: C0_0, from: n1, to: n2, section: HEA 200, steel: S355}
  - {name: C0_8, from: n3, to: n4, section: HEA 200, steel: S355}
  - name: M0_1
    from: n2
    to: n5
    section: IPE 360
    steel: S355
    hinges: [start]
  - {name: M0_2, from: n5, to: n6, section: IPE 360, steel: S355}
  - {name: M0_3, from: n6, to: n7, section: IPE 360, steel: S355}
  - name: M0_4
    from: n7
    to: n4
    section: IPE 360
    steel: S355
    hinges: [end]
  - {name: C1_0, from: n8, to: n9, section: HEA 200, steel: S355}
  - {name: C1_8, from: n10, to: n11, section: HEA 200, steel: S355}
  - name: M1_1
    from: n9
    to: n12
    section: IPE 360
    steel: S355
    hinges: [start]
  - {name: M1_2, from: n12, to: n13, section: IPE 360, steel: S355}
  - {name: M1_3, from: n13, to: n14, section: IPE 360, steel: S355}
  - name: M1_4
    from: n14
    to: n11
    section: IPE 360
    steel: S355
    hinges: [end]
  - {name: C2_0, from: n15, to: n16, section: HEA 200, steel: S355}
  - {name: C2_8, from: n17, to: n18, section: HEA 200, steel: S355}
  - name: M2_1
    from: n16
    to: n19
    section: IPE 360
    steel: S355
    hinges: [start]
  - {name: M2_2, from: n19, to: n20, section: IPE 360, steel: S355}
  - {name: M2_3, from: n20, to: n21, section: IPE 360, steel: S355}
  - name: M2_4
    from: n21
    to: n18
    section: IPE 360
    steel: S355
    hinges: [end]
  - {name: C3_0, from: n22, to: n23, section: HEA 200, steel: S355}
  - {name: C3_8, from: n24, to: n25, section: HEA 200, steel: S355}
  - name: M3_1
    from: n23
    to: n26
    section: IPE 360
    steel: S355
    hinges: [start]
  - {name: M3_2, from: n26, to: n27, section: IPE 360, steel: S355}
  - {name: M3_3, from: n27, to: n28, section: IPE 360, steel: S355}
  - name: M3_4
    from: n28
    to: n25
    section: IPE 360
    steel: S355
    hinges: [end]
  - name: J0_1
    from: n2
    to: n9
    section: IPE 160
    steel: S355
    hinges: [start]
  - {name: J0_2, from: n9, to: n16, section: IPE 160, steel: S355}
  - name: J0_3
    from: n16
    to: n23
    section: IPE 160
    steel: S355
    hinges: [end]
  - name: J1_1
    from: n5
    to: n12
    section: IPE 160
    steel: S355
    hinges: [start]
  - {name: J1_2, from: n12, to: n19, section: IPE 160, steel: S355}
  - name: J1_3
    from: n19
    to: n26
    section: IPE 160
    steel: S355
    hinges: [end]
  - name: J2_1
    from: n6
    to: n13
    section: IPE 160
    steel: S355
    hinges: [start]
  - {name: J2_2, from: n13, to: n20, section: IPE 160, steel: S355}
  - name: J2_3
    from: n20
    to: n27
    section: IPE 160
    steel: S355
    hinges: [end]
  - name: J3_1
    from: n7
    to: n14
    section: IPE 160
    steel: S355
    hinges: [start]
  - {name: J3_2, from: n14, to: n21, section: IPE 160, steel: S355}
  - name: J3_3
    from: n21
    to: n28
    section: IPE 160
    steel: S355
    hinges: [end]
  - name: J4_1
    from: n4
    to: n11
    section: IPE 160
    steel: S355
    hinges: [start]
  - {name: J4_2, from: n11, to: n18, section: IPE 160, steel: S355}
  - name: J4_3
    from: n18
    to: n25
    section: IPE 160
    steel: S355
    hinges: [end]
  - {name: X0a, from: n2, to: n12, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X0b, from: n9, to: n5, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X1a, from: n5, to: n13, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X1b, from: n12, to: n6, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X2a, from: n6, to: n14, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X2b, from: n13, to: n7, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X3a, from: n7, to: n11, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X3b, from: n14, to: n4, section: CHS 26.9x3.2, steel: S355, only: tension}
  supports: {n1: fixed, n3: fixed, n8: fixed, n10: fixed, n15: fixed, n17: fixed, n22: fixed, n24: fixed}
  loads:
  - case: G
    bar: [J0_1, J0_2, J0_3]
    uniform: 0.6
  - case: Q
    bar: [J0_1, J0_2, J0_3]
    uniform: 2.65
  - case: G
    bar: [J1_1, J1_2, J1_3]
    uniform: 1.2
  - case: Q
    bar: [J1_1, J1_2, J1_3]
    uniform: 5.3
  - case: G
    bar: [J2_1, J2_2, J2_3]
    uniform: 1.2
  - case: Q
    bar: [J2_1, J2_2, J2_3]
    uniform: 5.3
  - case: G
    bar: [J3_1, J3_2, J3_3]
    uniform: 1.2
  - case: Q
    bar: [J3_1, J3_2, J3_3]
    uniform: 5.3
  - case: G
    bar: [J4_1, J4_2, J4_3]
    uniform: 0.6
  - case: Q
    bar: [J4_1, J4_2, J4_3]
    uniform: 2.65
  - {case: G, bar: C0_0, uniform: 0.415, level: centre}
  - {case: G, bar: C0_8, uniform: 0.415, level: centre}
  - {case: G, bar: M0_1, uniform: 0.56, level: centre}
  - {case: G, bar: M0_2, uniform: 0.56, level: centre}
  - {case: G, bar: M0_3, uniform: 0.56, level: centre}
  - {case: G, bar: M0_4, uniform: 0.56, level: centre}
  - {case: G, bar: C1_0, uniform: 0.415, level: centre}
  - {case: G, bar: C1_8, uniform: 0.415, level: centre}
  - {case: G, bar: M1_1, uniform: 0.56, level: centre}
  - {case: G, bar: M1_2, uniform: 0.56, level: centre}
  - {case: G, bar: M1_3, uniform: 0.56, level: centre}
  - {case: G, bar: M1_4, uniform: 0.56, level: centre}
  - {case: G, bar: C2_0, uniform: 0.415, level: centre}
  - {case: G, bar: C2_8, uniform: 0.415, level: centre}
  - {case: G, bar: M2_1, uniform: 0.56, level: centre}
  - {case: G, bar: M2_2, uniform: 0.56, level: centre}
  - {case: G, bar: M2_3, uniform: 0.56, level: centre}
  - {case: G, bar: M2_4, uniform: 0.56, level: centre}
  - {case: G, bar: C3_0, uniform: 0.415, level: centre}
  - {case: G, bar: C3_8, uniform: 0.415, level: centre}
  - {case: G, bar: M3_1, uniform: 0.56, level: centre}
  - {case: G, bar: M3_2, uniform: 0.56, level: centre}
  - {case: G, bar: M3_3, uniform: 0.56, level: centre}
  - {case: G, bar: M3_4, uniform: 0.56, level: centre}
  - {case: G, bar: J0_1, uniform: 0.155, level: centre}
  - {case: G, bar: J0_2, uniform: 0.155, level: centre}
  - {case: G, bar: J0_3, uniform: 0.155, level: centre}
  - {case: G, bar: J1_1, uniform: 0.155, level: centre}
  - {case: G, bar: J1_2, uniform: 0.155, level: centre}
  - {case: G, bar: J1_3, uniform: 0.155, level: centre}
  - {case: G, bar: J2_1, uniform: 0.155, level: centre}
  - {case: G, bar: J2_2, uniform: 0.155, level: centre}
  - {case: G, bar: J2_3, uniform: 0.155, level: centre}
  - {case: G, bar: J3_1, uniform: 0.155, level: centre}
  - {case: G, bar: J3_2, uniform: 0.155, level: centre}
  - {case: G, bar: J3_3, uniform: 0.155, level: centre}
  - {case: G, bar: J4_1, uniform: 0.155, level: centre}
  - {case: G, bar: J4_2, uniform: 0.155, level: centre}
  - {case: G, bar: J4_3, uniform: 0.155, level: centre}
combinations:
- name: ULS1
  type: ULS
  factors: {G: 1.35, Q: 1.5}
- name: SLS1
  type: SLS
  factors: {G: 1, Q: 1}
members:
- {name: M0_1, deflectionLimit: 250}
- {name: M0_2, deflectionLimit: 250}
- {name: M0_3, deflectionLimit: 250}
- {name: M0_4, deflectionLimit: 250}
- {name: M1_1, deflectionLimit: 250}
- {name: M1_2, deflectionLimit: 250}
- {name: M1_3, deflectionLimit: 250}
- {name: M1_4, deflectionLimit: 250}
- {name: M2_1, deflectionLimit: 250}
- {name: M2_2, deflectionLimit: 250}
- {name: M2_3, deflectionLimit: 250}
- {name: M2_4, deflectionLimit: 250}
- {name: M3_1, deflectionLimit: 250}
- {name: M3_2, deflectionLimit: 250}
- {name: M3_3, deflectionLimit: 250}
- {name: M3_4, deflectionLimit: 250}
- name: J0_1
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J0_2
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J0_3
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J1_1
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J1_2
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J1_3
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J2_1
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J2_2
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J2_3
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J3_1
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J3_2
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J3_3
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J4_1
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J4_2
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
- name: J4_3
  restraints:
    top: continuous
    bottom: {spacing: 1250}
  deflectionLimit: 250
