# Two free-standing floor beams, each with its own loads.
format: 1
title: {project: Two floor beams}
members:
  - name: B1
    span: 12 m
    section: {parent: IPE 500}      # cut along the cells and welded, so deeper than its parent
    steel: S355
    openings:
      - {shape: circular, height: 450, spacing: 650, count: 17}
    restraints: {top: continuous}
    deflectionLimit: 250
    loads:
      - {case: G, selfWeight: true}
      - {case: G, uniform: 12}
      - {case: Q, uniform: 9}
  - name: B2
    span: 8 m
    section: IPE 550
    steel: S355
    openings:
      - {shape: rectangular, height: 275, length: 400, cornerRadius: 30, at: [2500, 5500]}
      - {shape: circular, height: 300, at: 4000}
    restraints: {top: {spacing: 2000}}
    deflectionLimit: 250
    loads:
      - {case: G, selfWeight: true}
      - {case: G, uniform: 20}
      - {case: Q, uniform: 15}
combinations:
  - {name: ULS, type: ULS, factors: {G: 1.35, Q: 1.5}}
  - {name: SLS, type: SLS, factors: {G: 1, Q: 1}}
