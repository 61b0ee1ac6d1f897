format: 1
id: key-twice
quantities:
  y: {expr: 1}
  z: {expr: 2}
  y: {expr: 3}

#> key-twice.yaml:6:3: `y` is defined twice, on lines 4 and 6
