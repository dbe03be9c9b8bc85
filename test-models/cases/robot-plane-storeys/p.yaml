format: 1
members:
  - {name: '10', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '11', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '12', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '13', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '14', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '15', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '16', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '17', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '18', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '19', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '20', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '21', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '22', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '23', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '24', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '25', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '26', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '27', deflectionLimit: 250, restraints: {top: continuous}}
