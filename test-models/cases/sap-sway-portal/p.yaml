format: 1
settings: {importedForces: first-order}
members:
  - {name: '3', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '4', deflectionLimit: 250, restraints: {top: continuous}}
