format: 1
id: table-outside
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: ../../outside.csv, keys: {x: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> table-outside.yaml:8:13: the path `../../outside.csv` leaves its library
