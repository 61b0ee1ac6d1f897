format: 1
id: split-formula
inputs:
  x: {}
quantities:
  y: {expr: max(1, x)}

#> split-formula.yaml:6:20: unknown key `x)`
