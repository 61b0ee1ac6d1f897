pack: rail-lateral
title: {en: Moduli from a lateral push test, uk: Модулі пружності за випробуванням бічною силою}
project: {en: Example, uk: Приклад}
note: {en: The measurements are made up for this example., uk: Результати вимірювань вигадано для цього прикладу.}

inputs:
  # Deflections under H alone.
  H: 4000 kgf
  y_head: 2.15 mm
  y_foot: 0.95 mm
  h_m: 15 cm
  z_f: 0.9 cm
  h2: 3.9 cm
  E: 2.1e6 kgf/cm^2
  I_z: 564 cm^4

  # The same lateral force with a wheel on the rail.
  P: 10000 kgf
  e: 1 cm
  h1: 12.8 cm
  f1: 0.3
  k_z: 1.23 1/m
  x_T: 100 cm
  delta: 2.23
