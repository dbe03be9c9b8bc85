format: 1
members:
  - {name: '2', deflectionLimit: 125}
  - {name: '3', deflectionLimit: 125}
  - {name: '5', deflectionLimit: 125}
  - {name: '6', deflectionLimit: 125}
  - {name: '8', deflectionLimit: 125}
  - {name: '9', deflectionLimit: 125}
  - {name: '10', deflectionLimit: 125}
  - {name: '11', deflectionLimit: 125}
  - {name: '12', deflectionLimit: 125}
  - {name: '13', deflectionLimit: 125}
  - {name: '14', deflectionLimit: 125}
  - {name: '15', deflectionLimit: 125}
