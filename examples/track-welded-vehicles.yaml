pack: track-welded
title: {en: Three vehicles on one line, uk: Три типи рухомого складу на одній ділянці}
project: {en: Example, uk: Приклад}

inputs:
  vehicles: [2TE116, VL80, wagon-4]
  speeds: [100 km/h, 90 km/h, 70 km/h]
  rail: R50
  wear: 6 mm
  sleeper: concrete
  density: 1840 1/km
  ballast: crushed_stone
  R: 500 m
  h: 0.6 m
  heat_treated: yes
  tonnage_spent: no
  traffic: 20 Mt/year
  station: Sumy
