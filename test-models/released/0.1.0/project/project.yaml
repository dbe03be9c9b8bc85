format: 1
title: {project: Every kind of key, date: 2026-12-21}
settings: {gammaM0: 1.0, gammaM1: 1.1, circularMethod: radial, route: both, model: refined, postCurve: c}
members:
  - name: B1
    span: 12 m
    section: {shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6, bottom: {b: 220}}
    steel: {fy: 355, fu: 470}
    bottomSteel: S460
    openings:
      - {shape: rectangular, height: 300, length: 600, cornerRadius: 25, at: 3000, offset: 20, stiffener: {width: 60, thickness: 10, sides: 2, gap: 10, anchorage: 200, weld: 5}}
      - {shape: hexagonal, height: 400, length: 400, flat: 200, at: 5000}
      - {shape: elongated, height: 300, length: 600, at: 7000}
      - {shape: sinusoidal, height: 300, length: 800, flat: 150, at: 8500}
      - {shape: circular, height: 300, at: 9800, spacing: 500, count: 4, filled: [-1], ring: false}
    stiffeners: [{at: 6 m, width: 80, thickness: 10, sides: 2}]
    restraints: {top: continuous, bottom: {at: [6000]}, start: held, end: held}
    deflectionLimit: 250
    bucklingLength: {y: 12 m}
    bearing: 100
    loads:
      - {case: G, uniform: 4}
      - {case: G, selfWeight: true}
      - {case: Q, point: 20, at: 6 m, level: top}
      - {case: Q, trapezoid: [0, 2], from: 0, to: 6 m}
      - {case: Q, compression: 30}
      - {case: Q, endMoments: [-5, -5]}
  - name: R2
    bars: [R2]
    section: {parent: IPE 360}
    openings: [{shape: circular, height: 320, spacing: 480}]
    restraints: {top: {spacing: 1500}}
    sizing: {families: [IPE, HEA], maxDepth: 700, minOpening: 300, shapes: [circular], keepSolid: [3000]}
frame:
  plane: XZ
  nodes: {A: [0, 0, 0], B: [0, 0, 4000], C: [6000, 0, 4000], D: [6000, 0, 0]}
  bars:
    - {name: C1, from: A, to: B, section: HEA 300, steel: S355, gamma: 0}
    - {name: R2, from: B, to: C, section: IPE 400, steel: S355, hinges: [end], springs: {start: {ry: 50000}}}
    - {name: C2, from: D, to: C, section: {shape: filled-tube, d: 219.1, t: 6.3, concrete: C30/37}, steel: S355}
  supports: {A: fixed, D: [ux, uy, uz]}
  loads:
    - {case: G, bar: R2, uniform: 12}
    - {case: G, selfWeight: true}
    - {case: Q, bar: R2, point: 10, at: 3000, direction: down}
    - {case: Q, bar: R2, temperature: 20}
    - {case: Q, node: B, force: [10, 0, 0]}
cases: [{name: G, nature: permanent}, {name: Q, nature: imposed}]
combinations:
  - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: SLS1, type: SLS, factors: {G: 1, Q: 1}}
