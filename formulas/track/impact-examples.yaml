- inputs: {H_p: 80 kN, p: 0.97}
  expect: {H_mean: 37.861}
  tolerance: 1e-4
  origin: computed
- title: Stage 1 of a new wagon, with the example data and limits
  inputs: &wagon
    {V: 90 km/h, kind: wagon, P0: 230.5 kN, q_ws: 19.5 kN, f_st: 48 mm, d: 0.95 m, axles: [0 m, 1.85 m], f: 1.33,
     b_j: 1.018 m, example_gear: freight, rail: R65, sleeper: timber, density: 2000 1/km, ballast: crushed_stone,
     h: 0.6 m, P_dyn_lim: 210 kN, example_limits: yes}
  expect:
    {P_dyn_1: 198.93675, sigma_edge: 132.36484, sigma_sleeper_1: 0.89214793, sigma_ballast_1: 0.19137558,
     sigma_subgrade_1: 0.056593233, Y: 45.683221, shear_ratio: 0.27288377, frame_ratio: 0.19016828, q_lin: 128.76698,
     sigma_edge_lim: 240, sigma_sleeper_lim: 2.2, sigma_ballast_lim: 0.5, sigma_subgrade_lim: 0.08, Y_lim: 100,
     shear_lim: 1.4, frame_lim: 0.4, q_lim: 168, verdict: pass, Y_check_2: left_out, Y_check_3: left_out}
  origin: computed
- title: All three stages; the switch blade is overstressed in probability, though in no record
  inputs:
    {<<: *wagon, K_dv_2: 0.35, H_mean_2: 30 kN, turnout_part: switch_blade, P_dyn_records: "[150, 160, 176] kN",
     sigma_edge_records: "[90, 101, 118] MPa", sigma_sleeper_records: "[0.7, 0.75, 0.9] MPa",
     sigma_ballast_records: "[0.15, 0.16, 0.2] MPa", sigma_subgrade_records: "[0.04, 0.05, 0.052] MPa",
     Y_records: "[40, 44, 53] kN", shear_ratio_records: "[0.2, 0.22, 0.3]", frame_ratio_records: "[0.15, 0.2, 0.21]",
     q_lin_records: "[120, 126, 140] kN/m", sigma_turnout_records: "[200, 215, 260] MPa"}
  expect:
    {P_dyn_2: 185.69412, sigma_edge_2: 123.51163, sigma_sleeper_2: 0.83287307, sigma_ballast_2: 0.17866047,
     sigma_subgrade_2: 0.052846673, Y_2: 51.024353, shear_ratio_2: 0.32587749, frame_ratio_2: 0.27500836,
     q_lin_2: 143.70679, P_dyn_prob: 194.78719, sigma_edge_prob: 138.26684, sigma_sleeper_prob: 1.0435416,
     sigma_ballast_prob: 0.23614378, sigma_subgrade_prob: 0.063406085, Y_prob: 62.312487,
     shear_ratio_prob: 0.37228757, frame_ratio_prob: 0.26703042, q_lin_prob: 154.32467, sigma_turnout_prob: 303.06247,
     P_dyn_max: 176, sigma_edge_max: 118, sigma_sleeper_max: 0.9, sigma_ballast_max: 0.2, sigma_subgrade_max: 0.052,
     Y_max: 53, shear_ratio_max: 0.3, frame_ratio_max: 0.21, q_lin_max: 140, sigma_turnout_max: 260,
     "change_21[0]": -6.6567063, "change_31[5]": 36.401254, "change_32[8]": 7.3885748, sigma_turnout_lim: 275,
     sigma_turnout_check_3: fail, sigma_turnout_peak: pass, verdict: fail}
  origin: computed
- title: A measured greatest probable frame force is not raised again
  inputs:
    {<<: *wagon, K_dv_2: 0.35, H_p_2: 95 kN}
  expect:
    {frame_ratio_2: 0.41214751, H_mean_2: 44.96018, frame_ratio_check: pass, frame_ratio_check_2: fail}
  origin: computed
- title: Running tests without a frame force
  inputs:
    {<<: *wagon, K_dv_2: 0.35}
  expect:
    {q_lin_2: 143.70679, Y_check_2: not_assessed, verdict: not_assessed}
  origin: computed
- title: No limit, no verdict
  inputs:
    {<<: *wagon, example_limits: no}
  expect:
    {Y_lim: absent, sigma_edge_lim: absent, Y_check: not_assessed, verdict: not_assessed}
  origin: computed
- title: A listed wagon has the stresses and the limits of track-strength (its case S1)
  inputs:
    {vehicle: wagon-4, V: 80 km/h, rail: R65, sleeper: concrete, density: 1840 1/km, ballast: crushed_stone,
     R: straight, h: 0.55 m, track: welded, heat_treated: yes, tonnage_spent: no, traffic: 30 Mt/year,
     design_limits: yes, example_limits: yes}
  expect:
    {P_dyn_1: 162.0177, sigma_edge: 74.99198, sigma_subgrade_1: 0.06663154, sigma_edge_lim: 280, sigma_sleeper_lim: 4,
     sigma_ballast_lim: 0.3, sigma_subgrade_lim: 0.08, Y: absent, Y_check: not_assessed}
  origin: computed
- inputs: {vehicle: wagon-6}
  expect: {n: 3, l_b: 3.5, x_i: [1.75, 3.5]}
  origin: exact
- title: Case S3, where one record is above the limit and the greatest probable value is not
  inputs: {Y_records: "[50, 51, 49, 50, 52, 48, 50, 51, 49, 50, 50, 75] kN", Y_lim: 72 kN}
  expect: {Y_check: left_out, Y_check_3: pass, Y_peak: warn, verdict: not_assessed}
  origin: computed
- inputs: {example_limits: yes, site: turnout_on_concrete_bearers, sleeper: concrete, ballast: sand, turnout_part: frog_heel}
  expect: {Y_lim: 120, shear_lim: 1.1, sigma_sleeper_lim: absent, sigma_turnout_lim: absent}
  origin: exact
- inputs: {<<: *wagon, K_dv: 1.2, H_mean: 120 kN}
  expect: {Y: "refused: lifts off"}
- inputs: {<<: *wagon, b_j: 0.75 m, a1: 0 m}
  expect: {b_j: "refused: outside the wheels"}
- inputs: {<<: *wagon, a1: 0.5 m}
  expect: {P_in: "refused: between the journals"}
- inputs: {<<: *wagon, P_mean: 150 kN, K_dv_2: 0.35}
  expect: {P_dyn_2: "refused: may not give"}
- inputs: {P0: 230 kN, P_st: 110 kN}
  expect: {P_st: "refused: disagree"}
- inputs: {P0: 230 kN, q_ws: 20 kN, q: 12 kN}
  expect: {q: "refused: disagree"}
- inputs: {P0: 20 kN, q_ws: 20 kN}
  expect: {Q_j: "refused: unsprung"}
- inputs: {n: 2.5}
  expect: {b_n: "refused: whole"}
