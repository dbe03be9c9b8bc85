format: 1
frame:
  nodes:
    n1: [0.0, 0.0, 3200.0]
    n2: [2000.0, 0.0, 3200.0]
    n3: [4000.0, 0.0, 3200.0]
    n4: [6000.0, 0.0, 3200.0]
    n5: [8000.0, 0.0, 3200.0]
    n6: [10000.0, 0.0, 3200.0]
    n7: [12000.0, 0.0, 3200.0]
    n8: [14000.0, 0.0, 3200.0]
    n9: [16000.0, 0.0, 3200.0]
    n10: [0.0, 0.0, 0.0]
    n11: [8000.0, 0.0, 0.0]
    n12: [16000.0, 0.0, 0.0]
    n13: [0.0, 5000.0, 3200.0]
    n14: [2000.0, 5000.0, 3200.0]
    n15: [4000.0, 5000.0, 3200.0]
    n16: [6000.0, 5000.0, 3200.0]
    n17: [8000.0, 5000.0, 3200.0]
    n18: [10000.0, 5000.0, 3200.0]
    n19: [12000.0, 5000.0, 3200.0]
    n20: [14000.0, 5000.0, 3200.0]
    n21: [16000.0, 5000.0, 3200.0]
    n22: [0.0, 5000.0, 0.0]
    n23: [8000.0, 5000.0, 0.0]
    n24: [16000.0, 5000.0, 0.0]
    n25: [0.0, 10000.0, 3200.0]
    n26: [2000.0, 10000.0, 3200.0]
    n27: [4000.0, 10000.0, 3200.0]
    n28: [6000.0, 10000.0, 3200.0]
    n29: [8000.0, 10000.0, 3200.0]
    n30: [10000.0, 10000.0, 3200.0]
    n31: [12000.0, 10000.0, 3200.0]
    n32: [14000.0, 10000.0, 3200.0]
    n33: [16000.0, 10000.0, 3200.0]
    n34: [0.0, 10000.0, 0.0]
    n35: [8000.0, 10000.0, 0.0]
    n36: [16000.0, 10000.0, 0.0]
  bars:
  - {name: M0_1, from: n1, to: n2, section: IPE 400, steel: S355}
  - {name: M0_2, from: n2, to: n3, section: IPE 400, steel: S355}
  - {name: M0_3, from: n3, to: n4, section: IPE 400, steel: S355}
  - {name: M0_4, from: n4, to: n5, section: IPE 400, steel: S355}
  - {name: M0_5, from: n5, to: n6, section: IPE 400, steel: S355}
  - {name: M0_6, from: n6, to: n7, section: IPE 400, steel: S355}
  - {name: M0_7, from: n7, to: n8, section: IPE 400, steel: S355}
  - {name: M0_8, from: n8, to: n9, section: IPE 400, steel: S355}
  - {name: C0_0, from: n10, to: n1, section: HEA 180, steel: S355}
  - name: C0_8
    from: n11
    to: n5
    section: HEA 180
    steel: S355
    hinges: [end]
  - {name: C0_16, from: n12, to: n9, section: HEA 180, steel: S355}
  - {name: M1_1, from: n13, to: n14, section: IPE 400, steel: S355}
  - {name: M1_2, from: n14, to: n15, section: IPE 400, steel: S355}
  - {name: M1_3, from: n15, to: n16, section: IPE 400, steel: S355}
  - {name: M1_4, from: n16, to: n17, section: IPE 400, steel: S355}
  - {name: M1_5, from: n17, to: n18, section: IPE 400, steel: S355}
  - {name: M1_6, from: n18, to: n19, section: IPE 400, steel: S355}
  - {name: M1_7, from: n19, to: n20, section: IPE 400, steel: S355}
  - {name: M1_8, from: n20, to: n21, section: IPE 400, steel: S355}
  - {name: C1_0, from: n22, to: n13, section: HEA 180, steel: S355}
  - name: C1_8
    from: n23
    to: n17
    section: HEA 180
    steel: S355
    hinges: [end]
  - {name: C1_16, from: n24, to: n21, section: HEA 180, steel: S355}
  - {name: M2_1, from: n25, to: n26, section: IPE 400, steel: S355}
  - {name: M2_2, from: n26, to: n27, section: IPE 400, steel: S355}
  - {name: M2_3, from: n27, to: n28, section: IPE 400, steel: S355}
  - {name: M2_4, from: n28, to: n29, section: IPE 400, steel: S355}
  - {name: M2_5, from: n29, to: n30, section: IPE 400, steel: S355}
  - {name: M2_6, from: n30, to: n31, section: IPE 400, steel: S355}
  - {name: M2_7, from: n31, to: n32, section: IPE 400, steel: S355}
  - {name: M2_8, from: n32, to: n33, section: IPE 400, steel: S355}
  - {name: C2_0, from: n34, to: n25, section: HEA 180, steel: S355}
  - name: C2_8
    from: n35
    to: n29
    section: HEA 180
    steel: S355
    hinges: [end]
  - {name: C2_16, from: n36, to: n33, section: HEA 180, steel: S355}
  - name: J0_0
    from: n1
    to: n13
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_1
    from: n2
    to: n14
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_2
    from: n3
    to: n15
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_3
    from: n4
    to: n16
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_4
    from: n5
    to: n17
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_5
    from: n6
    to: n18
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_6
    from: n7
    to: n19
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_7
    from: n8
    to: n20
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J0_8
    from: n9
    to: n21
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_0
    from: n13
    to: n25
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_1
    from: n14
    to: n26
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_2
    from: n15
    to: n27
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_3
    from: n16
    to: n28
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_4
    from: n17
    to: n29
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_5
    from: n18
    to: n30
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_6
    from: n19
    to: n31
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_7
    from: n20
    to: n32
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - name: J1_8
    from: n21
    to: n33
    section: IPE 220
    steel: S355
    hinges: [start, end]
  - {name: VY0a, from: n10, to: n13, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: VY0b, from: n22, to: n1, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: VY16a, from: n12, to: n21, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: VY16b, from: n24, to: n9, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X0a, from: n1, to: n14, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X0b, from: n13, to: n2, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X1a, from: n2, to: n15, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X1b, from: n14, to: n3, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X2a, from: n3, to: n16, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X2b, from: n15, to: n4, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X3a, from: n4, to: n17, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X3b, from: n16, to: n5, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X4a, from: n5, to: n18, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X4b, from: n17, to: n6, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X5a, from: n6, to: n19, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X5b, from: n18, to: n7, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X6a, from: n7, to: n20, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X6b, from: n19, to: n8, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X7a, from: n8, to: n21, section: CHS 26.9x3.2, steel: S355, only: tension}
  - {name: X7b, from: n20, to: n9, section: CHS 26.9x3.2, steel: S355, only: tension}
  supports:
    n10: fixed
    n11: [ux, uy, uz, rz]
    n12: fixed
    n22: fixed
    n23: [ux, uy, uz, rz]
    n24: fixed
    n34: fixed
    n35: [ux, uy, uz, rz]
    n36: fixed
  loads:
  - {case: G, bar: J0_0, uniform: 0.7}
  - {case: Q, bar: J0_0, uniform: 3.5}
  - {case: G, bar: J0_1, uniform: 1.4}
  - {case: Q, bar: J0_1, uniform: 7.0}
  - {case: G, bar: J0_2, uniform: 1.4}
  - {case: Q, bar: J0_2, uniform: 7.0}
  - {case: G, bar: J0_3, uniform: 1.4}
  - {case: Q, bar: J0_3, uniform: 7.0}
  - {case: G, bar: J0_4, uniform: 1.4}
  - {case: Q, bar: J0_4, uniform: 7.0}
  - {case: G, bar: J0_5, uniform: 1.4}
  - {case: Q, bar: J0_5, uniform: 7.0}
  - {case: G, bar: J0_6, uniform: 1.4}
  - {case: Q, bar: J0_6, uniform: 7.0}
  - {case: G, bar: J0_7, uniform: 1.4}
  - {case: Q, bar: J0_7, uniform: 7.0}
  - {case: G, bar: J0_8, uniform: 0.7}
  - {case: Q, bar: J0_8, uniform: 3.5}
  - {case: G, bar: J1_0, uniform: 0.7}
  - {case: Q, bar: J1_0, uniform: 3.5}
  - {case: G, bar: J1_1, uniform: 1.4}
  - {case: Q, bar: J1_1, uniform: 7.0}
  - {case: G, bar: J1_2, uniform: 1.4}
  - {case: Q, bar: J1_2, uniform: 7.0}
  - {case: G, bar: J1_3, uniform: 1.4}
  - {case: Q, bar: J1_3, uniform: 7.0}
  - {case: G, bar: J1_4, uniform: 1.4}
  - {case: Q, bar: J1_4, uniform: 7.0}
  - {case: G, bar: J1_5, uniform: 1.4}
  - {case: Q, bar: J1_5, uniform: 7.0}
  - {case: G, bar: J1_6, uniform: 1.4}
  - {case: Q, bar: J1_6, uniform: 7.0}
  - {case: G, bar: J1_7, uniform: 1.4}
  - {case: Q, bar: J1_7, uniform: 7.0}
  - {case: G, bar: J1_8, uniform: 0.7}
  - {case: Q, bar: J1_8, uniform: 3.5}
  - {case: G, bar: M0_1, uniform: 0.65, level: centre}
  - {case: G, bar: M0_2, uniform: 0.65, level: centre}
  - {case: G, bar: M0_3, uniform: 0.65, level: centre}
  - {case: G, bar: M0_4, uniform: 0.65, level: centre}
  - {case: G, bar: M0_5, uniform: 0.65, level: centre}
  - {case: G, bar: M0_6, uniform: 0.65, level: centre}
  - {case: G, bar: M0_7, uniform: 0.65, level: centre}
  - {case: G, bar: M0_8, uniform: 0.65, level: centre}
  - {case: G, bar: C0_0, uniform: 0.348, level: centre}
  - {case: G, bar: C0_8, uniform: 0.348, level: centre}
  - {case: G, bar: C0_16, uniform: 0.348, level: centre}
  - {case: G, bar: M1_1, uniform: 0.65, level: centre}
  - {case: G, bar: M1_2, uniform: 0.65, level: centre}
  - {case: G, bar: M1_3, uniform: 0.65, level: centre}
  - {case: G, bar: M1_4, uniform: 0.65, level: centre}
  - {case: G, bar: M1_5, uniform: 0.65, level: centre}
  - {case: G, bar: M1_6, uniform: 0.65, level: centre}
  - {case: G, bar: M1_7, uniform: 0.65, level: centre}
  - {case: G, bar: M1_8, uniform: 0.65, level: centre}
  - {case: G, bar: C1_0, uniform: 0.348, level: centre}
  - {case: G, bar: C1_8, uniform: 0.348, level: centre}
  - {case: G, bar: C1_16, uniform: 0.348, level: centre}
  - {case: G, bar: M2_1, uniform: 0.65, level: centre}
  - {case: G, bar: M2_2, uniform: 0.65, level: centre}
  - {case: G, bar: M2_3, uniform: 0.65, level: centre}
  - {case: G, bar: M2_4, uniform: 0.65, level: centre}
  - {case: G, bar: M2_5, uniform: 0.65, level: centre}
  - {case: G, bar: M2_6, uniform: 0.65, level: centre}
  - {case: G, bar: M2_7, uniform: 0.65, level: centre}
  - {case: G, bar: M2_8, uniform: 0.65, level: centre}
  - {case: G, bar: C2_0, uniform: 0.348, level: centre}
  - {case: G, bar: C2_8, uniform: 0.348, level: centre}
  - {case: G, bar: C2_16, uniform: 0.348, level: centre}
  - {case: G, bar: J0_0, uniform: 0.257, level: centre}
  - {case: G, bar: J0_1, uniform: 0.257, level: centre}
  - {case: G, bar: J0_2, uniform: 0.257, level: centre}
  - {case: G, bar: J0_3, uniform: 0.257, level: centre}
  - {case: G, bar: J0_4, uniform: 0.257, level: centre}
  - {case: G, bar: J0_5, uniform: 0.257, level: centre}
  - {case: G, bar: J0_6, uniform: 0.257, level: centre}
  - {case: G, bar: J0_7, uniform: 0.257, level: centre}
  - {case: G, bar: J0_8, uniform: 0.257, level: centre}
  - {case: G, bar: J1_0, uniform: 0.257, level: centre}
  - {case: G, bar: J1_1, uniform: 0.257, level: centre}
  - {case: G, bar: J1_2, uniform: 0.257, level: centre}
  - {case: G, bar: J1_3, uniform: 0.257, level: centre}
  - {case: G, bar: J1_4, uniform: 0.257, level: centre}
  - {case: G, bar: J1_5, uniform: 0.257, level: centre}
  - {case: G, bar: J1_6, uniform: 0.257, level: centre}
  - {case: G, bar: J1_7, uniform: 0.257, level: centre}
  - {case: G, bar: J1_8, uniform: 0.257, level: centre}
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
- {name: M0_5, deflectionLimit: 250}
- {name: M0_6, deflectionLimit: 250}
- {name: M0_7, deflectionLimit: 250}
- {name: M0_8, deflectionLimit: 250}
- {name: M1_1, deflectionLimit: 250}
- {name: M1_2, deflectionLimit: 250}
- {name: M1_3, deflectionLimit: 250}
- {name: M1_4, deflectionLimit: 250}
- {name: M1_5, deflectionLimit: 250}
- {name: M1_6, deflectionLimit: 250}
- {name: M1_7, deflectionLimit: 250}
- {name: M1_8, deflectionLimit: 250}
- {name: M2_1, deflectionLimit: 250}
- {name: M2_2, deflectionLimit: 250}
- {name: M2_3, deflectionLimit: 250}
- {name: M2_4, deflectionLimit: 250}
- {name: M2_5, deflectionLimit: 250}
- {name: M2_6, deflectionLimit: 250}
- {name: M2_7, deflectionLimit: 250}
- {name: M2_8, deflectionLimit: 250}
- name: J0_0
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_1
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_2
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_3
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_4
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_5
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_6
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_7
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J0_8
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_0
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_1
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_2
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_3
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_4
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_5
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_6
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_7
  restraints: {top: continuous}
  deflectionLimit: 250
- name: J1_8
  restraints: {top: continuous}
  deflectionLimit: 250
