format: 1
id: table-repeated
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: repeated.csv, keys: {grade: exact}}
quantities:
  R: {lookup: t, unit: MPa}

#> repeated.csv:4:1: this row repeats the keys of line 2
