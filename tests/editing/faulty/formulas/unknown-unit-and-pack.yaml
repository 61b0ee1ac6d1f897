format: 1
id: unknown-unit-and-pack
uses:
  other: {pack: track-strenght}
inputs:
  L: {unit: metres per fortnight}

#> unknown-unit-and-pack.yaml:4:17: unknown pack `track-strenght`
#> unknown-unit-and-pack.yaml:6:13: unknown unit `per`
