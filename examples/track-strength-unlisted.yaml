pack: track-strength
title: {en: A locomotive that is not in the tables, uk: "Локомотив, якого немає в таблицях"}
project: {en: Example, uk: Приклад}
note: {en: The vehicle's data are made up for this example., uk: Дані локомотива вигадано для цього прикладу.}

inputs:
  # With no `vehicle`, the case gives what the tables would.
  kind: locomotive
  P_st: 112.5 kN
  q: 24 kN
  d: 1.25 m
  axles: [0 m, 2.0 m, 4.0 m]
  f: 1.35
  spring_method: coefficient
  f_st: 130 mm

  V: 100 km/h
  rail: R65
  wear: 3 mm
  sleeper: timber
  density: 2000 1/km
  ballast: crushed_stone
  h: 50 cm
  track: jointed
  heat_treated: yes
  tonnage_spent: no
  traffic: 20 Mt/year
