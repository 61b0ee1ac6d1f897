pack: steel-strut
title:
  en: Support diagonal 76×4 with a displaced end
  uk: Опорний розкіс 76×4 зі зміщеним кінцем
project: {en: Example, uk: Приклад}

inputs:
  D: 76 mm
  t: 4 mm
  l: 3000 mm
  c: 0.0001
  N: 100 kN
  d0: 0.005
  theta0: 0.001 rad
  R_y: 240 MPa
  f_y: 245 MPa
  en_curve: c
