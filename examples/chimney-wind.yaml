pack: chimney-wind
title: {en: "A 320 m concrete chimney, from its geometry to shear and moment", uk: "Залізобетонна труба висотою 320 м: від геометрії до епюр зусиль"}
project: {en: Example, uk: Приклад}
note:
  en: >-
    The wind, the foundation and every limit are illustrative. The shaft and its linings are taken as one bonded wall, so the
    stresses are means over all layers. The other periods are those printed in Table 4.3 of the thesis. They are 8 to 11 % longer
    than the thesis's own sizes and materials give, and the model has not been fitted to them.
  uk: >-
    Вітер, фундамент і всі межі прийнято для прикладу. Стовбур із футеровкою вважають однією суцільною стінкою, тож напруження є
    середніми за всіма шарами. Періоди для порівняння надруковано в табл. 4.3 магістерської роботи. Вони на 8–11 % довші, ніж
    дають її власні розміри й матеріали; модель під них не підганяли.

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
  v_m: 36 m/s
  sway_limit: 1.6 m
  vortex_limit: 1 m
  R_c: 8 MPa
  R_t: 2 MPa
  d_found: 45 m
  h_found: 6 m
  G_found: 200 MN
  k_over: 1.5
