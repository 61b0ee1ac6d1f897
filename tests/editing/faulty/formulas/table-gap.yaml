format: 1
id: table-gap
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: gap.csv, keys: {x: band}}
quantities:
  R: {lookup: t, unit: MPa}

#> gap.csv:3:2: the bands of `x` leave a gap from 1 m to 2 m, after line 2
