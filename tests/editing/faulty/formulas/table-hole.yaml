format: 1
id: table-hole
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: hole.csv, keys: {x: linear, y: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> hole.csv:4:1: the grid has a hole: no row for x = 1, y = 1
