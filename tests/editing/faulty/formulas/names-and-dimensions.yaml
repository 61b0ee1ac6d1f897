format: 1
id: names-and-dimensions
inputs:
  L: {unit: m}
  F: {unit: kN}
  t: {unit: degC}
  grade: {choices: [mild, high]}
quantities:
  untaken:
    expr: L if L > 0 else L + F
    unit: m
  unknown:
    expr: 2*untakn
    unit: m
  declared:
    expr: F/L
    unit: MPa
  heated:
    expr: 1.2e-5[1/K]*t
  chosen:
    expr: 1 if grade == 'mlid' else 2
  empirical:
    expr: 0.3*F**(2/3)
    unit: kN

#> names-and-dimensions.yaml:10:27: cannot add a length and a force
#> names-and-dimensions.yaml:13:13: unknown name `untakn`
#> names-and-dimensions.yaml:16:11: `declared` comes out as a force per length, but its unit MPa is that of a stress
#> names-and-dimensions.yaml:19:23: cannot multiply a temperature
#> names-and-dimensions.yaml:21:25: unknown choice `mlid`
#> names-and-dimensions.yaml:23:11: `empirical` comes out as a quantity in N^(2/3), but its unit kN is that of a force
