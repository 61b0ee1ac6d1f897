pack: vehicle-impact
title: {en: "A new wagon at 90 km/h: all three stages", uk: "Новий вагон зі швидкістю 90 км/год: усі три етапи"}
project: {en: Example, uk: Приклад}
note:
  en: The wagon, the measurements and the limit of the wheel load are made up. The other limits are unverified examples.
  uk: Вагон, вимірювання й допустиме навантаження від колеса вигадано. Інші допустимі значення є неперевіреними прикладами.

inputs:
  V: 90 km/h
  kind: wagon
  P0: 230.5 kN
  q_ws: 19.5 kN
  f_st: 48 mm
  d: 0.95 m
  axles: [0 m, 1.85 m]
  f: 1.33
  b_j: 1.018 m
  example_gear: freight

  rail: R65
  sleeper: timber
  density: 2000 1/km
  ballast: crushed_stone
  h: 0.6 m

  # Stage 2
  K_dv_2: 0.35
  H_mean_2: 30 kN

  # Stage 3
  sigma_edge_records: vehicle-impact-records.csv#sigma_edge
  P_dyn_records: vehicle-impact-records.csv#P_dyn
  Y_records: vehicle-impact-records.csv#Y

  P_dyn_lim: 210 kN
  example_limits: yes
