format: 1
id: table-cells
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: cells.csv, keys: {x: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> cells.csv:2:3: column `R`: `1O` is not a number
#> cells.csv:4:4: column `R`: `1,500` is ambiguous: it may mean 1.5 or 1500
