# One inner frame of a four-bay yacht hall, after M. Ranisavljević, MSc thesis, Belgrade, 2023, chapter 6.
#
# From the thesis: bays of 16, 24, 24 and 16 m; columns of 20 and 22 m; ridges at 25 m; fixed bases; frames at 7.5 m;
# the sections and S355; openings of 600 at 2000, between the purlins; side rails at 4 m; the loads per square metre.
#
# Assumed, since its drawings were not to hand:
# - Each barrel roof is two straight rafters. The frame is plane, and bracing holds it along the hall.
# - Purlins at 2 m hold the top flanges, and fly braces at 4 m the bottom ones. Side rails hold both column flanges.
# - The walls take the coefficient 1.4 of a free-standing wall's zone B, and 0.3 of it where they are sheltered.
# - Drifted snow rises from nothing at the ridges and the eaves to a shape coefficient of 1.6 over the inner columns.
# - The earthquake is left out.
# So the forces are not the thesis's.
format: 1
title: {project: Four-bay hall}

members:
  - name: R1
    openings: &outer [{shape: circular, height: 600, at: 3000, spacing: 2000, count: 6}]
    restraints: &purlins {top: {spacing: 2000}, bottom: {spacing: 4000}}
  - name: R2
    openings: &inner [{shape: circular, height: 600, at: 3000, spacing: 2000, count: 5}]
    restraints: *purlins
  - {name: R3, openings: *inner, restraints: *purlins}
  - {name: R4, openings: *inner, restraints: *purlins}
  - {name: R5, openings: *inner, restraints: *purlins}
  - {name: R6, openings: *outer, restraints: *purlins}
  - name: C1
    restraints: &rails {top: {spacing: 4000}, bottom: {spacing: 4000}}
  - {name: C2, restraints: *rails}
  - {name: C3, restraints: *rails}
  - {name: C4, restraints: *rails}
  - {name: C5, restraints: *rails}

frame:
  plane: XZ
  nodes:
    A0: [0, 0, 0]
    B0: [16 m, 0, 0]
    C0: [40 m, 0, 0]
    D0: [64 m, 0, 0]
    E0: [80 m, 0, 0]
    A: [0, 0, 20 m]
    B: [16 m, 0, 22 m]
    BC: [28 m, 0, 25 m]
    C: [40 m, 0, 22 m]
    CD: [52 m, 0, 25 m]
    D: [64 m, 0, 22 m]
    E: [80 m, 0, 20 m]
  bars:                              # each rafter runs uphill
    - {name: R1, from: A, to: B, steel: S355, section: &rafter {shape: I, h: 1200, b: 300, tw: 18, tf: 40}}
    - {name: R2, from: B, to: BC, steel: S355, section: *rafter}
    - {name: R3, from: C, to: BC, steel: S355, section: *rafter}
    - {name: R4, from: C, to: CD, steel: S355, section: *rafter}
    - {name: R5, from: D, to: CD, steel: S355, section: *rafter}
    - {name: R6, from: E, to: D, steel: S355, section: *rafter}
    - {name: C1, from: A0, to: A, steel: S355, section: &column {shape: I, h: 1200, b: 450, tw: 18, tf: 40}}
    - {name: C2, from: B0, to: B, steel: S355, section: *column}
    - {name: C3, from: C0, to: C, steel: S355, section: *column}
    - {name: C4, from: D0, to: D, steel: S355, section: *column}
    - {name: C5, from: E0, to: E, steel: S355, section: *column}
  supports: {A0: fixed, B0: fixed, C0: fixed, D0: fixed, E0: fixed}
  loads:                             # kN/m² times 7.5 m
    - {case: G, selfWeight: true}
    # Cladding of 0.35 kN/m², and a tenth of the steel's weight for its connections.
    - {case: G, bar: &roof [R1, R2, R3, R4, R5, R6], uniform: 2.97}
    - {case: G, bar: [C1, C2, C3, C4, C5], uniform: 3.06}
    # A roof of category H, 0.4 kN/m².
    - {case: Q, bar: *roof, uniform: 3.0, projected: true}
    # Snow: 1.0 kN/m² on the ground, exposure 0.8, shape 0.8; then drifted.
    - {case: S1, bar: *roof, uniform: 4.8, projected: true}
    - {case: S2, bar: [R1, R6], trapezoid: [0, 9.6], projected: true}
    - {case: S2, bar: [R2, R3, R4, R5], trapezoid: [9.6, 0], projected: true}
    # Wind at a peak pressure of 3.523 kN/m², from the left (W1, W2) and the right (W3, W4). The gables are open, so
    # the roof is a canopy: pressed by 0.4 and 0.7 (W1, W3), or lifted by 1.4 and 1.3 (W2, W4).
    - {case: W1, bar: C1, uniform: 37.0, direction: X}
    - {case: W1, bar: [C2, C3, C4, C5], uniform: 11.1, direction: X}
    - {case: W1, bar: [R1, R6], uniform: -10.6, direction: local-z}
    - {case: W1, bar: [R2, R3, R4, R5], uniform: -18.5, direction: local-z}
    - {case: W2, bar: C1, uniform: 37.0, direction: X}
    - {case: W2, bar: [C2, C3, C4, C5], uniform: 11.1, direction: X}
    - {case: W2, bar: [R1, R6], uniform: 37.0, direction: local-z}
    - {case: W2, bar: [R2, R3, R4, R5], uniform: 34.3, direction: local-z}
    - {case: W3, bar: C5, uniform: -37.0, direction: X}
    - {case: W3, bar: [C1, C2, C3, C4], uniform: -11.1, direction: X}
    - {case: W3, bar: [R1, R6], uniform: -10.6, direction: local-z}
    - {case: W3, bar: [R2, R3, R4, R5], uniform: -18.5, direction: local-z}
    - {case: W4, bar: C5, uniform: -37.0, direction: X}
    - {case: W4, bar: [C1, C2, C3, C4], uniform: -11.1, direction: X}
    - {case: W4, bar: [R1, R6], uniform: 37.0, direction: local-z}
    - {case: W4, bar: [R2, R3, R4, R5], uniform: 34.3, direction: local-z}
    # Summer and winter, from 10 °C at erection.
    - {case: T1, bar: &all [R1, R2, R3, R4, R5, R6, C1, C2, C3, C4, C5], temperature: 32}
    - {case: T2, bar: *all, temperature: -5}

cases:
  - {name: G, nature: permanent}
  - {name: Q, nature: roof}
  - {name: S1, nature: snow, group: snow}
  - {name: S2, nature: snow, group: snow}
  - {name: W1, nature: wind, group: wind}
  - {name: W2, nature: wind, group: wind}
  - {name: W3, nature: wind, group: wind}
  - {name: W4, nature: wind, group: wind}
  - {name: T1, nature: temperature, group: season}
  - {name: T2, nature: temperature, group: season}

# EN 1990 gives 299 combinations of these cases: delete this list to have them all checked. These are the three of
# gravity alone, and those that govern a member among the 299.
combinations:
  - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: ULS2, type: ULS, factors: {G: 1.35, S1: 1.5}}
  - {name: ULS3, type: ULS, factors: {G: 1.35, S2: 1.5}}
  - {name: ULS4, type: ULS, factors: {G: 1.35, W1: 1.5, S1: 0.75, T1: 0.9}}
  - {name: ULS5, type: ULS, factors: {G: 1.35, W1: 1.5, S1: 0.75, T2: 0.9}}
  - {name: ULS6, type: ULS, factors: {G: 1.35, W3: 1.5, S1: 0.75, T1: 0.9}}
  - {name: ULS7, type: ULS, factors: {G: 1.35, W3: 1.5, S1: 0.75, T2: 0.9}}
  - {name: ULS8, type: ULS, factors: {G: 1, W2: 1.5, T1: 0.9}}
  - {name: ULS9, type: ULS, factors: {G: 1, W2: 1.5, T2: 0.9}}
  - {name: ULS10, type: ULS, factors: {G: 1, W4: 1.5, T1: 0.9}}
  - {name: ULS11, type: ULS, factors: {G: 1, W4: 1.5, T2: 0.9}}
  - {name: SLS1, type: SLS, factors: {G: 1, W2: 1, T1: 0.6}}
  - {name: SLS2, type: SLS, factors: {G: 1, W4: 1, T1: 0.6}}
