pack: shell-vibration
title: {en: A 320 m concrete chimney under a sudden lateral load, uk: Залізобетонна труба висотою 320 м під раптовим поперечним навантаженням}
project: {en: Example, uk: Приклад}
note:
  en: >-
    The thesis prints sway periods of 4.6, 1.368 and 0.618 s. They are 8 to 11 % longer than its own sizes and materials
    give, and the model has not been fitted to them.
  uk: >-
    У магістерській роботі надруковано періоди згинальних коливань 4,6; 1,368 і 0,618 с. Вони на 8–11 % довші, ніж дають її
    власні розміри й матеріали; модель під них не підганяли.

inputs:
  segments: chimney-320-segments.csv
  support_start: clamped
  support_end: free
  modes: 8
  line_load: 10 kN/m
  delta: 0.3
  time: 2 s
