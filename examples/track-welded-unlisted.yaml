pack: track-welded
title: {en: A locomotive and a track that are not in the tables, uk: "Локомотив і конструкція колії, яких немає в таблицях"}
project: {en: Example, uk: Приклад}
note: {en: The given data are made up for this example., uk: Задані величини вигадано для цього прикладу.}

inputs:
  # With no `vehicle`, the case gives what the tables would. These hold for both seasons.
  kind: locomotive
  P_st: 112.5 kN
  q: 24 kN
  d: 1.25 m
  axles: [0 m, 2.0 m, 4.0 m]
  f: 1.2
  spring_method: coefficient
  f_st: 130 mm
  V: 100 km/h

  rail: UIC60
  sleeper: concrete
  density: 1840 1/km
  ballast: crushed_stone
  R: straight
  U_summer: 80 MPa
  U_winter: 130 MPa
  omega: 520 cm^2
  h: 0.55 m
  heat_treated: yes
  tonnage_spent: no
  traffic: 20 Mt/year

  # Only this method covers UIC60.
  method: mishchenko
  t_max: 58 degC
  t_min: -30 degC
  l_rail: 25 m
