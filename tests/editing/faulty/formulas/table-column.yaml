format: 1
id: table-column
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: column.csv, keys: {x: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> table-column.yaml:10:15: the table `t` has no column `R`
