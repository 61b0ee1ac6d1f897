format: 1
id: table-missing
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: nowhere.csv, keys: {x: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> table-missing.yaml:8:13: no such file: `tables/nowhere.csv`
