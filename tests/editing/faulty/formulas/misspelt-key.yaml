format: 1
id: misspelt-key
quantities:
  y: {expr: 1}
examples:
  - expect: {y: 1}
    tolerence: 1e-4

#> misspelt-key.yaml:7:5: unknown key `tolerence`
