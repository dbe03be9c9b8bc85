format: 1
members:
  - {name: '3', deflectionLimit: 250}
  - {name: '4', deflectionLimit: 250}
  - {name: '5', deflectionLimit: 250}
  - {name: '9', deflectionLimit: 250}
  - {name: '10', deflectionLimit: 250}
  - {name: '11', deflectionLimit: 250}
  - {name: '15', deflectionLimit: 250}
  - {name: '16', deflectionLimit: 250}
  - {name: '17', deflectionLimit: 250}
  - {name: '19', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '20', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '21', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '22', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '23', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '24', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '25', deflectionLimit: 250, restraints: {top: continuous}}
  - {name: '26', deflectionLimit: 250, restraints: {top: continuous}}
