pack: track-welded
title: {en: Fastening range of a curve near Kyiv, uk: Інтервал закріплення плітей у кривій поблизу Києва}
project: {en: Example, uk: Приклад}

inputs:
  vehicle: VL80
  V: 100 km/h
  rail: R65
  wear: 6 mm
  sleeper: concrete
  density: 2000 1/km
  ballast: crushed_stone
  R: 600 m
  h: 0.55 m
  heat_treated: yes
  tonnage_spent: no
  traffic: 30 Mt/year
  station: Kyiv   # an estimate; for design give t_max and t_min
  t_fasten: 30 degC
