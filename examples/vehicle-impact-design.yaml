pack: vehicle-impact
title: {en: Stage 1 for a six-axle wagon in a curve, uk: Етап 1 для шестивісного вагона у кривій}
project: {en: Example, uk: Приклад}
note:
  en: The data of the running gear are illustrative. Only the stresses have limits, so the other indicators are not assessed.
  uk: Дані ходових частин умовні. Допустимі значення є лише для напружень, тому інших показників не оцінено.

inputs:
  vehicle: wagon-6
  V: 80 km/h
  a: 0.1
  delta: 0.003 s/m
  c_roll: 0.25
  b_j: 1.018 m
  l_c: 1.555 m
  a1: 0.217 m
  r_w: 0.45 m

  rail: R65
  sleeper: concrete
  density: 1840 1/km
  ballast: crushed_stone
  R: 650 m
  h: 0.55 m

  design_limits: yes
  track: welded
  heat_treated: yes
  tonnage_spent: no
  traffic: 30 Mt/year
