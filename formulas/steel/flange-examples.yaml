- inputs: {a1_over_r: 1, a1: 35 mm, D: 140 mm}
  expect: {J: "refused: contradicts"}
- title: The peak fails where an even spread would pass
  inputs: &joint
    {N: 220 kN, D: 140 mm, a1: 35 mm, d_fl: 300 mm, k_f: 4 mm, k_fr: 6 mm, l_wr: 70 mm, electrode: E42, R_un: 370 MPa}
  # 42166.67/109.9557; 521.3751/4; sqrt(35*175); 140*pi
  expect:
    {verdict: fail, ring_weld: fail, rib_weld: pass, ring_leg: not_assessed, q_mean: 383.4878, sigma_w: 130.3438,
     a_m: 78.26238, l_ring: 439.823}
  origin: computed
- title: Legs of exactly 1.2 thicknesses
  inputs: {<<: *joint, k_f: 4.8 mm, t: 4 mm, t_rib: 5 mm, R_y: 240 MPa}
  expect: {verdict: pass, ring_leg: pass, rib_leg: pass}
  origin: exact
- title: Legs too large and a weld too short
  inputs: {<<: *joint, k_f: 5 mm, t: 4 mm, t_rib: 4 mm, l_wr: 39 mm}
  expect: {verdict: fail, ring_weld: pass, ring_leg: fail, rib_leg: fail, rib_weld_length: fail}
  origin: exact
- title: With a strong electrode the fusion boundary governs
  inputs: {<<: *joint, electrode: E85, gamma_c: 0.9, gamma_n: 1.25}
  expect: {f_w: 119.88}
  origin: exact
- inputs: {<<: *joint, N: -220 kN}
  expect: {verdict: "refused: above 0 kN"}
- inputs: {<<: *joint, n_bolts: 6}
  expect: {verdict: "refused: n_bolts"}
- inputs: {<<: *joint, d_fl: 210 mm}
  expect: {verdict: "refused: within the flange"}
- inputs: {<<: *joint, a1: 5 mm}
  expect: {verdict: "refused: a1_over_r"}
