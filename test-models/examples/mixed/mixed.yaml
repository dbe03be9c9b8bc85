# Three systems in one IFC model. This file adds what the export lacks: the beam's openings and the columns' filling.
# The truss's alloy and its joints come from the IFC file.
format: 1
title: {project: 'A cellular beam, filled columns and an aluminium truss'}
import: [mixed.ifc]
members:
  - name: B1
    openings: [{shape: circular, height: 320, spacing: 500}]
    restraints: {top: continuous, bottom: {spacing: 3000}}
    deflectionLimit: 250
  - name: C1
    section: {shape: filled-tube, d: 323.9, t: 6.3, concrete: C30/37}
    bucklingLength: {z: 8 m}
  - name: C2
    section: {shape: filled-tube, d: 323.9, t: 6.3, concrete: C30/37}
    bucklingLength: {z: 8 m}
