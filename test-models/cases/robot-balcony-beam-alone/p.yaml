format: 1
members:
  - {name: '11', deflectionLimit: 150, restraints: {top: continuous}}
  - {name: '12', deflectionLimit: 150, restraints: {top: continuous}}
  - {name: '13', deflectionLimit: 150, restraints: {top: continuous}}
  - {name: '14', deflectionLimit: 150, restraints: {top: continuous}}
  - {name: '15', deflectionLimit: 150, restraints: {top: continuous}}
  - {name: '16', deflectionLimit: 150, restraints: {top: continuous}}
