pack: rail-lateral
title: {en: R65 on KB fastenings under a wheel in a curve, uk: Рейка Р65 на скріпленні КБ під колесом у кривій}
project: {en: Example, uk: Приклад}
note:
  en: The area and the polar moment follow GOST 8161-75; the other data of the section are illustrative.
  uk: Площу й полярний момент узято за ГОСТ 8161-75; інші дані перерізу умовні.

inputs:
  fastening: KB
  P: 11000 kgf
  H: 5000 kgf

  # The rest is needed only for the torsional stiffness and the twist.
  rail: R65
  e: 0 cm
  h1: 12.8 cm
  h0: 15 cm
  E: 2.1e6 kgf/cm^2
  G: 8.1e5 kgf/cm^2
  F: 82.65 cm^2
  I_p: 4104 cm^4
  I_head: 106 cm^4
  I_foot: 445 cm^4
