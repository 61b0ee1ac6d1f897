pack: steel-flange
title:
  en: Flange splice of a 140×6 chord
  uk: Фланцевий стик пояса 140×6
project: {en: Example, uk: Приклад}

inputs:
  N: 220 kN
  D: 140 mm
  t: 6 mm
  a1: 35 mm
  d_fl: 300 mm
  t_rib: 10 mm
  k_f: 5 mm
  k_fr: 6 mm
  l_wr: 70 mm
  electrode: E42
  R_un: 370 MPa
  # Illustrative: take these from your steel, bolts and code.
  R_y: 240 MPa
  d_hole: 26 mm
  e_min: 39 mm
