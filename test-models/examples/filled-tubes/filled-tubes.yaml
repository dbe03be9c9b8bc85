# Three columns. The first is the section of Lazović and others, short enough for its concrete to be confined.
format: 1
title: {project: Concrete-filled columns}
members:
  - name: Stub
    bars: S
    section: {shape: filled-tube, d: 323.9, t: 6.3, concrete: C30/37}
  - name: Eccentric
    bars: E
    section: {shape: filled-tube, d: 323.9, t: 6.3, concrete: C30/37, permanentShare: 0.65}
  - name: Reinforced
    bars: R
    section:
      {shape: filled-tube, d: 406.4, t: 10, concrete: C40/50, bars: {count: 10, diameter: 16, cover: 30}, creep: 1.2, permanentShare: 0.68}
frame:
  plane: XZ
  nodes: {S0: [0, 0, 0], S1: [0, 0, 900], E0: [3000, 0, 0], E1: [3000, 0, 4000], R0: [6000, 0, 0], R1: [6000, 0, 4500]}
  bars:
    - {name: S, from: S0, to: S1, steel: S235}
    - {name: E, from: E0, to: E1, steel: S235}
    - {name: R, from: R0, to: R1, steel: S355}
  supports: {S0: pinned, E0: pinned, R0: pinned, S1: [ux], E1: [ux], R1: [ux]}
  loads:
    - {case: G, node: S1, force: [0, 0, -1500]}
    - {case: Q, node: S1, force: [0, 0, -750]}
    - {case: G, node: E1, force: [0, 0, -800], moment: [0, 30, 0]}
    - {case: Q, node: E1, force: [0, 0, -400], moment: [0, 35, 0]}
    - {case: G, node: R1, force: [0, 0, -3000], moment: [0, 50, 0]}
    - {case: Q, node: R1, force: [0, 0, -1300], moment: [0, 45, 0]}
combinations:
  - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: ULS2, type: ULS, factors: {G: 1.0, Q: 1.5}}
  - {name: SLS, type: SLS, factors: {G: 1, Q: 1}}
