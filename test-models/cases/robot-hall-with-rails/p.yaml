format: 1
members:
- deflectionLimit: 200
  name: '71'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '72'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '73'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '74'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '75'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '76'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '77'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '78'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '79'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '84'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '85'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '86'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '87'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '88'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '89'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '90'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '91'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '92'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '97'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '98'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '99'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '100'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '101'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '102'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '103'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '104'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '105'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '110'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '111'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '112'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '113'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '114'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '115'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '116'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '117'
  restraints: {top: continuous}
- deflectionLimit: 200
  name: '118'
  restraints: {top: continuous}
- {deflectionLimit: 200, name: '35'}
- {deflectionLimit: 200, name: '36'}
- {deflectionLimit: 200, name: '37'}
- {deflectionLimit: 200, name: '38'}
- {deflectionLimit: 200, name: '39'}
- {deflectionLimit: 200, name: '40'}
- {deflectionLimit: 200, name: '41'}
- {deflectionLimit: 200, name: '42'}
