pack: track-welded
title: {en: A listed locomotive with an unlisted wagon, uk: Локомотив із переліку та вагон поза ним}
project: {en: Example, uk: Приклад}
note: {en: The wagon's data are made up for this example., uk: Дані вагона вигадано для цього прикладу.}

inputs:
  vehicles: [VL80]
  speeds: [100 km/h]
  # A list of rows, or the name of a table file.
  unlisted:
    - {name: W-25, V: 80 km/h, kind: wagon, P_st: 122.5 kN, q: 10 kN, d: 0.95 m, x_2: 1.85 m, f: 1.3,
       spring_method: coefficient, f_st: 70 mm}
  rail: R65
  sleeper: concrete
  density: 2000 1/km
  ballast: crushed_stone
  R: 600 m
  h: 0.6 m
  heat_treated: yes
  tonnage_spent: no
  traffic: 20 Mt/year
  t_max: 60 degC
  t_min: -33 degC
  t_fasten: 36 degC
