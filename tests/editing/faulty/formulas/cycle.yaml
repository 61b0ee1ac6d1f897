format: 1
id: cycle
quantities:
  a: {expr: b + 1}
  b: {expr: c + 1}
  c: {expr: a + 1}

#> cycle.yaml:4:3: these depend on each other in a cycle: a -> b -> c -> a
