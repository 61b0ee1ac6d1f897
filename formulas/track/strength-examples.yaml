- title: Verdicts for the stresses of S1 against the printed limits
  inputs: &listed
    {vehicle: wagon-4, V: 80 km/h, rail: R65, sleeper: concrete, density: 1840 1/km, ballast: crushed_stone,
     R: straight, h: 0.55 m, track: welded, heat_treated: yes, tonnage_spent: no, traffic: 30 Mt/year}
  # 85.96616*97.1/76.9; F and I_y as tabulated
  expect: {verdict: pass, sleeper: pass, low_speed: pass, sigma_head_literal: 108.5476, F: 79.51, I_y: 560, x_M: 0}
  origin: computed
- title: A slow train on thin ballast
  inputs: {<<: *listed, V: 15 km/h, h: 0.2 m}
  expect: {verdict: fail, subgrade: fail, rail_foot: pass, low_speed: warn}
  origin: computed
- title: A wheel beyond the reach of the influence lines adds nothing
  inputs: {P_dyn: 160 kN, P_mean: 140 kN, k: 1.4 1/m, axles: "[0, 4] m"}
  expect: {P_eq_M: 160, P_eq_Q: 160}
  origin: exact
- title: A measured dynamic coefficient
  inputs: {P_st: 112.5 kN, q: 30 kN, k_d: 0.3, spring_method: coefficient}
  expect: {P_mean: 131.0625}
  origin: computed
- inputs: {P_st: 100 kN, q: 100 kN}
  expect: {q: "refused: unsprung"}
- inputs: {U: 1 MPa, k: 1 1/m, q: 30 kN, V: 80 km/h, d: 1 m, sleeper: timber}
  expect: {S_bnk: "refused: negative"}
- inputs: {rail: UIC60, sleeper: timber, density: 1840 1/km, ballast: sand}
  expect: {U: "refused: U_summer"}
