format: 1
id: table-unit
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: unit.csv, keys: {x: linear}}
quantities:
  R: {lookup: t, unit: MPa}

#> table-unit.yaml:10:15: `R` comes out as a force, but its unit MPa is that of a stress
