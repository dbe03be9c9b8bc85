# The beam-column of Fric, Marković and Spremić. It passes by 6.3.3 and fails, just, by the general method:
# set stabilityMethod to general to let that decide.
format: 1
title: {project: A beam-column by two methods}
settings: {stabilityMethod: interaction, interactionFactors: annex-b, lateralCurves: general}
members:
  - name: HEA140
    span: 5 m
    section: HEA 140
    steel: S235
    loads:
      - {case: design, uniform: 4.32}
      - {case: design, compression: 112.8}
combinations:
  - {name: ULS, type: ULS, factors: {design: 1}}
