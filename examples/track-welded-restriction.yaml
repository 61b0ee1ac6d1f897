pack: track-welded
title: {en: R50 track that needs a winter speed restriction, uk: "Колія з рейками Р50, що потребує зимового обмеження швидкості"}
project: {en: Example, uk: Приклад}

inputs:
  vehicle: 2TE116
  V: 100 km/h
  rail: R50
  wear: 6 mm
  sleeper: concrete
  density: 1840 1/km
  ballast: crushed_stone
  R: 500 m
  h: 0.55 m
  heat_treated: yes
  tonnage_spent: no
  traffic: 20 Mt/year
  t_max: 61 degC
  t_min: -36 degC
