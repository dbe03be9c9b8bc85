# A cellular beam with narrow posts, for a second opinion: castella verify test-models/examples/verify
format: 1
title: {project: Narrow posts}
members:
  - name: B1
    span: 6 m
    section: {shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6}
    steel: {fy: 355}
    openings:
      - {shape: circular, height: 400, at: 500, spacing: 500, count: 11}
    restraints: {top: continuous}
    loads:
      - {case: Q, uniform: 40}
combinations:
  - {name: ULS, type: ULS, factors: {Q: 1.5}}
  - {name: SLS, type: SLS, factors: {Q: 1}}
