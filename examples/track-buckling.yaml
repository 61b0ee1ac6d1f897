pack: track-buckling
title: {en: Welded R65 track in a 600 m curve, uk: Безстикова колія з рейками Р65 у кривій радіусом 600 м}
project: {en: Example, uk: Приклад}

inputs:
  rail: R65
  wear: 6 mm
  sleeper: concrete
  density: 2000 1/km
  ballast: crushed_stone
  R: 600 m
  # Without these two, Pershin's method is not assessed.
  K_1: 0.9
  K_3: 1.03
  dt_rise: 32 K
