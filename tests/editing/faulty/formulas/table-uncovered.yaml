format: 1
id: table-uncovered
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: uncovered.csv, keys: {grade: exact}}
quantities:
  R: {lookup: t, unit: MPa}

#> table-uncovered.yaml:8:3: the table `t` has no row for grade = high
