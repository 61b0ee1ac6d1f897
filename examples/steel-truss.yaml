pack: steel-truss
title:
  en: Roof truss of 18 m with welded joints
  uk: Кроквяна ферма прольотом 18 м зі зварними вузлами
project: {en: Example, uk: Приклад}
note: {en: The truss and its loads are illustrative., uk: Ферма та її навантаження умовні.}

inputs:
  nodes: truss-roof/nodes.csv
  members: truss-roof/members.csv
  supports: truss-roof/supports.csv
  loads: truss-roof/loads.csv
  combinations: truss-roof/combinations.csv
  self_weight: own
  R_y: 240 MPa
  f_limit: 72 mm
