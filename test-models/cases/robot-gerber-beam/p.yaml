format: 1
members:
  - {name: '1', deflectionLimit: 250, restraints: {top: continuous, bottom: {spacing: 1500}}}
  - {name: '2', deflectionLimit: 250, restraints: {top: continuous, bottom: {spacing: 1500}}}
  - {name: '3', deflectionLimit: 250, restraints: {top: continuous, bottom: {spacing: 1500}}}
  - {name: '4', deflectionLimit: 250, restraints: {top: continuous, bottom: {spacing: 1500}}}
  - {name: '5', deflectionLimit: 250, restraints: {top: continuous, bottom: {spacing: 1500}}}
