pack: steel-truss
title:
  en: Road gantry of 12 m, a space truss on two columns
  uk: Дорожня рамна опора прольотом 12 м, просторова ферма на двох стійках
project: {en: Example, uk: Приклад}
note:
  en: The tubes are those of Tsyupyn's gantry. The geometry and the loads are illustrative.
  uk: Труби взято з рамної опори в дисертації Цюпина. Геометрія та навантаження умовні.

inputs:
  nodes: truss-gantry/nodes.csv
  members: truss-gantry/members.csv
  supports: truss-gantry/supports.csv
  loads: truss-gantry/loads.csv
  combinations: truss-gantry/combinations.csv
  self_weight: own
  R_y: 240 MPa
  f_limit: 40 mm
