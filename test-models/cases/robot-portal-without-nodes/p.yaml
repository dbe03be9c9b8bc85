format: 1
members:
  - {name: '4', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '5', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '6', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '7', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '8', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '12', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '13', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '14', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '15', deflectionLimit: 250, restraints: {top: nodes}}
  - {name: '16', deflectionLimit: 250, restraints: {top: nodes}}
