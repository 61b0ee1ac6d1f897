- title: Bromberg by default, and no verdict without an actual rise
  inputs: &straight {rail: R65, wear: 0 mm, sleeper: concrete, density: 1840 1/km, ballast: crushed_stone, R: straight}
  expect: {verdict: not_assessed, dt_y: 54.68571, dt_pershin: absent, P_k_curve: absent, intersection: pass}
  origin: computed
- title: A rise that Bromberg allows
  inputs: {<<: *straight, dt_rise: 40 K}
  expect: {verdict: pass}
  origin: computed
- title: The same rise by Mishchenko
  inputs: {<<: *straight, dt_rise: 40 K, method: mishchenko}
  expect: {verdict: fail, stability: fail, dt_y: 35.51032}
  origin: computed
- title: Pershin needs neither the sleepers nor the ballast
  inputs: {rail: R65, R: straight, K_1: 0.9, K_2: 1, K_3: 1.03, method: pershin}
  expect: {verdict: not_assessed, dt_y: 58.63816, dt_bromberg: absent, dt_mishchenko: absent}
  origin: computed
- title: A smaller slope and a greater safety factor
  inputs: {rail: R65, R: 800 m, density: 1600 1/km, K_1: 1, K_3: 1, i: 2.5 ‰, K_s: 2}
  expect: {P_allow_pershin: 1141.597}  # 3610/2.5**0.385*0.9/2
  origin: computed
- title: The root in a curve meets its equation
  inputs: {rail: R65, sleeper: concrete, density: 2000 1/km, R: 600 m}
  expect: {curve_governs: yes, shape: s_shape, P_k_back: 1638.313, intersection: pass}
  origin: computed
- title: A root read from a drawing, close enough
  inputs: {<<: *straight, P_k: 1760 kN}
  expect: {residual: 1.075764, intersection: pass}
  origin: computed
- title: A root read from a drawing, too far off
  inputs: {<<: *straight, P_k: 1800 kN}
  expect: {residual: 3.935132, intersection: warn}
  origin: computed
- title: With a greater factor for one wave, the S-shape governs on straight track
  inputs: {<<: *straight, eta_1_one_wave: 2.7}
  expect: {P_k_one_wave: 1900.367, P_k: 1842.058, l_k: 6.689631, eta_1: 2.68}
  origin: computed
- title: On timber Mishchenko needs the fastenings
  inputs: &timber {rail: R65, sleeper: timber, density: 1840 1/km, ballast: crushed_stone, R: straight}
  expect: {dt_mishchenko: absent, P_allow_bromberg: 1950}
  origin: printed
- inputs: {<<: *timber, fastening: separate}
  expect: {I_frame: 2240, P_k: 1628.331}
  origin: computed
- inputs: {<<: *timber, method: mishchenko}
  expect: {dt_y: "refused: fastening"}
- title: Only Mishchenko covers UIC60
  inputs: {<<: *straight, rail: UIC60, wear: 6 mm, K_1: 0.9, K_3: 1.03, method: mishchenko}
  expect: {verdict: not_assessed, P_k: 1648.176, dt_pershin: absent, dt_bromberg: absent}
  origin: computed
- inputs: {<<: *straight, rail: UIC60}
  expect: {dt_y: "refused: P_straight"}
- inputs: {<<: *straight, method: pershin}
  expect: {dt_y: "refused: K_1"}
- title: Pershin's table ends at 400 m
  inputs: {<<: *straight, R: 350 m, K_1: 0.9, K_3: 1.03}
  expect: {dt_pershin: absent, P_allow_bromberg: 1200}  # 2240 - 364000/350
  origin: computed
- title: Only Pershin covers 1600 sleepers per km
  inputs: {<<: *straight, density: 1600 1/km}
  expect: {dt_mishchenko: absent, dt_bromberg: absent, K_2: 0.9}
  origin: printed
- title: The two odd cells of Table 8.2 stay as printed
  inputs: {rail: R50, sleeper: timber, density: 1840 1/km, ballast: asbestos}
  expect: {P_straight: 1.40}
  origin: printed
- inputs: {rail: R75, sleeper: timber, density: 2000 1/km, ballast: asbestos}
  expect: {A_bromberg: 386}
  origin: printed
- inputs: {R: 800 m, i: 2 ‰}
  expect: {i: "refused: In a curve"}
