# The same long opening without stiffeners and with them. The first beam fails, and its result says what would mend it.
format: 1
title: {project: A stiffened opening}
members:
  - name: Unstiffened
    span: 10 m
    section: IPE 600
    steel: S355
    openings:
      - {shape: rectangular, height: 360, length: 850, cornerRadius: 30, at: 2500}
    restraints: {top: continuous}
    loads: &floor
      - {case: G, selfWeight: true}
      - {case: G, uniform: 24}
      - {case: Q, uniform: 18}
  - name: Stiffened
    span: 10 m
    section: IPE 600
    steel: S355
    openings:
      - shape: rectangular
        height: 360
        length: 850
        cornerRadius: 30
        at: 2500
        stiffener: {width: 70, thickness: 12, sides: 2, anchorage: 250, weld: 4}
    restraints: {top: continuous}
    loads: *floor
combinations:
  - {name: ULS, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: SLS, type: SLS, factors: {G: 1, Q: 1}}
