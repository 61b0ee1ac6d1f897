format: 1
id: broken-yaml
quantities:
  y:
    expr: 1
   unit: m

#> broken-yaml.yaml:6:4: broken YAML: did not find expected key (while parsing a block mapping, line 4)
