format: 1
id: table-overlap
inputs:
  x: {unit: m}
  y: {unit: m}
  grade: {choices: [mild, high]}
tables:
  t: {file: overlap.csv, keys: {x: band}}
quantities:
  R: {lookup: t, unit: MPa}

#> overlap.csv:3:1: this row has a band that overlaps that of line 2
