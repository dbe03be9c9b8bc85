# A welded Warren truss of 6 m, 750 deep. Purlins load its top chord and hold it sideways at the nodes.
format: 1
title: {project: A welded aluminium truss}
members:
  - name: Top
    bars: T1 T2 T3
    restraints: {top: {spacing: 1500}}
    bucklingLength: {y: 1500}
  - {name: Bottom, bars: B1 B2 B3 B4}
frame:
  plane: XZ
  nodes:
    {A: [0, 0, 0], B: [1500, 0, 0], C: [3000, 0, 0], D: [4500, 0, 0], E: [6000, 0, 0],
     F: [750, 0, 750], G: [2250, 0, 750], H: [3750, 0, 750], I: [5250, 0, 750]}
  bars:
    - {name: B1, from: A, to: B, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: B2, from: B, to: C, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: B3, from: C, to: D, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: B4, from: D, to: E, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: T1, from: F, to: G, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: T2, from: G, to: H, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: T3, from: H, to: I, section: CHS 80x4, aluminium: EN AW-6082 T6}
    - {name: D1, from: A, to: F, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D2, from: F, to: B, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D3, from: B, to: G, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D4, from: G, to: C, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D5, from: C, to: H, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D6, from: H, to: D, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D7, from: D, to: I, section: CHS 40x3, aluminium: EN AW-6082 T6}
    - {name: D8, from: I, to: E, section: CHS 40x3, aluminium: EN AW-6082 T6}
  supports: {A: pinned, E: [uz]}
  loads:
    - {case: G, selfWeight: true}
    - {case: G, node: [F, G, H, I], force: [0, 0, -2]}
    - {case: Q, node: [F, G, H, I], force: [0, 0, -3]}
combinations:
  - {name: ULS, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: SLS, type: SLS, factors: {G: 1, Q: 1}}
