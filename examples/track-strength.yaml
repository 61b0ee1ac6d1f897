pack: track-strength
title: {en: Four-axle wagon at 80 km/h in a curve, uk: Чотиривісний вагон зі швидкістю 80 км/год у кривій}
project: {en: Example, uk: Приклад}

inputs:
  vehicle: wagon-4
  V: 80 km/h
  rail: R65
  wear: 6 mm
  sleeper: concrete
  density: 1840 1/km
  ballast: crushed_stone
  R: 650 m
  h: 0.55 m
  track: welded
  heat_treated: yes
  tonnage_spent: no
  traffic: 30 Mt/year
