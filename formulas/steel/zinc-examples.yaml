- title: One survey, with a forecast
  inputs: &survey {t_0: 120 um, t_m: 60 um, T_m: 10 year, T_0: 15 year, t_min: 10 um, T: 20 year}
  # The thickness halves in ten years; 60/10**0.813
  expect:
    {verdict: pass, action: extend, t_exp: 30, t_linear: 0, T_end: 18.33333, r_corr: 9.228928, category: CX,
     calibration: left_out}
  origin: computed
- title: 20 um is watched, not yet restored
  inputs: {<<: *survey, t_m: 20 um}
  expect: {verdict: fail, thickness: pass, design_life: fail, inspection: warn, action: inspect}
  origin: "printed: Tsyupyn 2025, Example 5.2, for the action"
- title: Spent, though after its design life
  inputs: {<<: *survey, t_m: 9 um, T_m: 25 year}
  expect: {verdict: fail, thickness: fail, action: restore, category_m: absent}
  origin: exact
- title: No wear, no life
  inputs: {<<: *survey, t_m: 120 um}
  expect:
    {verdict: not_assessed, alpha_k: 0, life_linear: absent, life_exp: absent, design_life: not_assessed, category: C1}
  origin: exact
- title: Wear that has quickened since an earlier survey
  inputs: {<<: *survey, t_i: 100 um, T_i: 8 year}
  expect: {verdict: pass, alpha_k: 2.5, r_ij: 20, life_recent: 2.5, recent_wear: warn}
  origin: exact
- title: The two surveys under the names of (5.2)
  inputs: {t_0: 120 um, t_i: 100 um, T_i: 8 year, t_j: 60 um, T_j: 10 year, T_0: 15 year, t_min: 10 um}
  expect: {verdict: fail, alpha_k: 2.5, T_end: 12.5, action: inspect}
  origin: exact
- title: Groups, one unworn and one with a coating of its own
  inputs: &groups
    t_0: 80 um
    T_m: 10 year
    T_0: 15 year
    t_min: 10 um
    groups:
      - {name: chord, t_m: 55 um}
      - {name: sheltered, t_m: 80 um}
      - {name: flange, t_m: 20 um, t_0: 120 um}
  expect:
    verdict: fail
    T_end: 11
    alpha_groups: [0.46875, 0, 1.25]
    life_groups: [18, absent, 1]
    category_groups: [C4, C1, CX]
    action_groups: [extend, extend, inspect]
  origin: exact
- title: A climate alone
  inputs: &site {T_air: 8.5 degC, RH: 74 %, P_d: 10 mg/m^2/day, S_d: 3 mg/m^2/day}
  expect: {verdict: not_assessed, category: C3, calibration: pass, life_iso: absent}
  origin: computed
- title: A life beyond a century
  inputs: {<<: *site, t_0: 80 um, t_min: 10 um, T_0: 50 year}
  expect: {verdict: pass, life_forecast: 100, thickness: left_out}
  origin: computed
- title: A climate that is too humid for the formula
  inputs: {<<: *site, RH: 94 %}
  expect: {calibration: warn}
  origin: exact
- title: A category alone
  inputs: {category: C5, b: 1, t_0: 94 um, t_min: 10 um, T_0: 15 year}
  expect: {verdict: fail, r_corr: 8.4, life_iso: 10}
  origin: exact
- title: The edge of a category belongs to it
  inputs: {r_corr: 2.1 um/year}
  expect: {category: C3}
  origin: exact
- inputs: {r_corr: 25.1 um/year}
  expect: {category: beyond CX}
  origin: exact
- title: A new coating on 6 mm steel
  inputs: {t_steel: 6 mm, t_0: 70 um, t_local: 54 um}
  expect: {verdict: fail, new_mean: pass, new_local: fail, design_life: left_out}
  origin: exact
- title: No wear in a group, and the others cannot answer for it
  inputs: &unworn
    <<: *groups
    groups: [{name: chord, t_m: 55 um}, {name: sheltered, t_m: 90 um}]
  expect: {verdict: not_assessed, T_end_groups: [28, absent], below_initial: warn}
  origin: exact
- title: The category gives that group its life, 10 + 80/8.4
  inputs: {<<: *unworn, category: C5, b: 1}
  expect: {verdict: pass, T_end: 19.52381}
  origin: exact
- title: A group that fails only by its own initial thickness, 10 + 30/11
  inputs: {<<: *groups, groups: [{name: flange, t_m: 40 um, t_0: 150 um}]}
  expect: {verdict: fail, T_end: 12.727273}
  origin: exact
- title: Wear within a wide scatter still brings the next survey forward, 31/20
  inputs: {<<: *survey, t_0: 50 um, t_m: 41 um, t_tol: 10 um, t_i: 45 um, T_i: 9.8 year}
  expect: {verdict: not_assessed, L_left: 1.55, action: inspect}
  origin: exact
- title: No group is worn
  inputs: {<<: *groups, groups: [{name: chord, t_m: 80 um}]}
  expect: {verdict: not_assessed, T_end: absent, action_groups: [extend]}
  origin: exact
- title: Groups with no column of initial thicknesses, 10 + 13/5.7
  inputs: {<<: *groups, groups: [[name, "t_m [um]"], [diagonals, 23]]}
  expect: {verdict: fail, T_end: 12.280702}
  origin: exact
- inputs: {<<: *groups, t_m: 70 um}
  expect: {verdict: "refused: either groups"}
- inputs: {<<: *survey, t_i: 90 um, T_i: 10 year}
  expect: {verdict: "refused: come first"}
