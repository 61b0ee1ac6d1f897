pack: track-speed
title: {en: VL80 in a welded curve of 600 m, uk: ВЛ80 у кривій радіусом 600 м безстикової колії}
project: {en: Example, uk: Приклад}

inputs:
  vehicle: VL80
  V: 90 km/h
  rail: R65
  wear: 6 mm
  sleeper: concrete
  density: 2000 1/km
  ballast: crushed_stone
  h: 0.55 m
  R: 600 m
  cant: 100 mm
  track: welded
  heat_treated: yes
  tonnage_spent: no
  traffic: 30 Mt/year
  # Rail temperatures, for welded track only.
  t_max: 60 degC
  t_min: -33 degC
  t_fasten: 30 degC
