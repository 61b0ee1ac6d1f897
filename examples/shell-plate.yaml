pack: shell-vibration
title: {en: A clamped circular steel plate, uk: Кругла сталева пластина із защемленим краєм}
project: {en: Example, uk: Приклад}

inputs:
  disc:
    - {r_inner: 0 m, r_outer: 2.5 m, thickness: 10 mm, E: 206 GPa, nu: 0.3, rho: 7800 kg/m^3}
  support_start: axis
  support_end: clamped
