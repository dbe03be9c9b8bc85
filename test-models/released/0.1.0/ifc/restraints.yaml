# IFC has no word for a lateral restraint. Members go by their Name in floor.checked.ifc, or by their GlobalId.
format: 1
import: [floor.checked.ifc]
members:
  - {name: B1, restraints: {top: continuous}}
  - {name: B2, restraints: {top: continuous}}
  - {name: B3, restraints: {top: continuous}}
  - {name: B4, restraints: {top: continuous}}
  - {name: P1, restraints: {top: {spacing: 3000}}}
  - {name: P2, restraints: {top: {spacing: 3000}}}
