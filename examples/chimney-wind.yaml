pack: chimney-wind
title: {en: "A 320 m concrete chimney, from its geometry to shear and moment", uk: "Залізобетонна труба висотою 320 м: від геометрії до епюр зусиль"}
project: {en: Example, uk: Приклад}
note:
  en: >-
    The wind data are assumed for illustration. The other periods are those printed in Table 4.3 of the thesis. They are 8 to
    11 % longer than the thesis's own sizes and materials give, and the model has not been fitted to them.
  uk: >-
    Вітрові дані прийнято для прикладу. Періоди для порівняння надруковано в табл. 4.3 магістерської роботи. Вони на 8–11 %
    довші, ніж дають її власні розміри й матеріали; модель під них не підганяли.

inputs:
  segments: chimney-320-segments.csv
  section_count: 16
  T_other: [4.6 s, 1.368 s, 0.618 s]
  q0: 300 Pa
  terrain: A
  c: 0.7
  n_f: 1.4
  delta: 0.3
  delta_s: 0.03
