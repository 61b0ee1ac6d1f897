pack: steel-strut
title:
  en: Web member 57×4 between two flexible joints, with the classic column curves
  uk: Розкіс 57×4 між двома податливими вузлами, з класичними кривими стійкості
project: {en: Example, uk: Приклад}

inputs:
  D: 57 mm
  t: 4 mm
  l: 2400 mm
  c: 1
  c_0: 0.4
  member: web
  N: 60 kN
  R_y: 240 MPa
  gamma_c: 0.95
  gamma_n: 1.1
  f_y: 245 MPa
  manufacture: cold_formed
  sigma_pr: 200 MPa
  sigma_u: 370 MPa
