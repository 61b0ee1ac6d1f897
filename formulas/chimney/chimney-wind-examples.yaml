- title: The 320 m chimney from its geometry, against the same chimney by sections
  inputs: &geometry_case
    {segments: chimney-320-segments.csv, section_count: 16, q0: 300 Pa, terrain: A, c: 0.7, n_f: 1.4, delta: 0.3,
     delta_s: 0.03, v_m: 35 m/s, T_other: "[4.6, 1.368, 0.618] s"}
  expect:
    T: [4.2703, 1.2390, 0.55538]
    T_ratio: [1.077, 1.104, 1.113]
    M_j[0]: 2638020
    d_j[0]: 25.526
    alpha[2][15]: 0.7555
    b: 10.84
    base_shear: 3386.1
    shear[0]: 3386.1
    moment[0]: 571.42
    moment[16]: 0
    design_base_moment: 800.0
    design_base_shear: 4740.5
    resonance: [required, not_required, not_required]
    F0: [843.4]
    resonant_base_moment: 229.46
    en_base_moment: 996.55
    en_required: yes
    gusts_required: yes
    enough_sections: pass
    en_height: warn
    shell.mesh: pass
    verdict: not_assessed
  tolerance: 2e-3
  origin: computed
- title: More modes than periods to compare with
  inputs: {<<: *geometry_case, modes: 4}
  expect: {T_ratio: [1.077, 1.104, 1.113], "T[3]": 0.31849}
  tolerance: 2e-3
  origin: computed
- title: In many sections the iteration meets a tapered Euler-Bernoulli beam
  inputs: {segments: chimney-320-segments.csv, section_count: 96}
  expect: {T_beam: 4.2378}
  tolerance: 1e-3
  origin: computed
- title: A door at the base lengthens the period in its plane
  inputs: {segments: chimney-320-segments.csv, openings: [[0.35 m, 4.55 m, 0, 14]], modes: 1, check_convergence: no}
  expect: {T: [4.2997], pure_sway: pass}
  tolerance: 1e-3
  origin: computed
- title: Ring masses at a joint of sections and at the top; cladding
  # The wall weighs 2 pi R t rho = 493.230 kg/m.
  inputs:
    segments: [[0 m, 30 m, 1 m, 1 m, 10 mm, 10 mm, 200 GPa, 0.3, 7850 kg/m^3, 100 kg/m]]
    ring_masses: [[10 m, 500 kg], [30 m, 200 kg]]
    section_count: 3
    cladding: 50 mm
  expect: {M_j: [5932.30, 6432.30, 6132.30], d_j: [2.11, 2.11, 2.11], enough_sections: warn}
  origin: exact
- title: One section on a roof, with the user's own coefficients and a stiffness
  # Q = 400*1*1*2*10 N acts 5 m above the base. The gust adds xi*zeta*nu = 0.75 of it.
  inputs: &roof
    {sections: [[25 m, 10 m, 2 m, 1000 kg, 0.5]], T: 0.2 s, q0: 400 Pa, c: 1, n_f: 1.4, delta: 0.15, k: "[1]",
     zeta: "[0.5]", nu_corr: 1, xi: "[1.5]", EI: 1e6 N*m^2}
  expect:
    {base_shear: 14, base_moment: 0.07, gusts_required: no, resonant_base_moment: absent, en_base_moment: absent,
     omega: 3.51602, en_height: left_out, verdict: not_assessed}
  tolerance: 1e-4
  origin: exact
- title: Shear at resonance
  # V_cr = 20 m/s, so F0 = 0.25*0.613*400*2 N/m, and the force is pi/0.15*F0*0.5*10 m.
  inputs: {<<: *roof, T: 0.5 s, v_m: 10 m/s}
  expect: {resonant_shear: [12.838642, 0], b: 2, en_required: no}
  origin: exact
- inputs: {eps: 0, delta: 0.3}
  expect: {xi: [1]}
  origin: exact
- inputs: {X_s: -100, X_d: [30, -40]}
  expect: {X: -150}
  origin: exact
- inputs: {v: 20 m/s, v_gust: 2 m/s, c: 0.7}
  expect: {q_gust: 35}
  origin: exact
- title: A triangle of pressure, whose terms are 4/(pi n)^2 for odd n
  inputs: {c_p: [[0 deg, 1], [180 deg, 0]]}
  expect: {gamma_0: 0.5, gamma_1: 0.4052847, gamma_higher: [0.0450316, 0, 0.0162114, 0]}
  absolute_tolerance: 1e-7
  origin: exact
- inputs: {c_p: [[0 deg, 0], [180 deg, 1]]}
  expect: {c: "refused: must be positive"}
- inputs: {c_p: [[0 deg, 1], [90 deg, 0]]}
  expect: {c: "refused: outside"}
- inputs: {<<: *roof, T: "[1, 0.2] s"}
  expect: {base_moment: "refused: one period and one shape"}
- inputs: {<<: *roof, sections: [[25 m, 10 m, 2 m, 1000 kg, 0.003]]}
  expect: {base_moment: "refused: Scale each shape"}
- inputs: {sections: [[5 m, 10 m, 2 m, 1 t, 0.2], [20 m, 10 m, 2 m, 1 t, 0.8]]}
  expect: {z_j: "refused: no gap"}
- inputs: {sections: [[500 m, 10 m, 2 m, 1 t, 0.8]], terrain: A}
  expect: {k: "refused: 480"}
- inputs: {sections: chimney-320-sections.csv}
  expect: {T: "refused: Give `T`"}
- inputs: {<<: *geometry_case, sections: chimney-320-sections.csv}
  expect: {base_moment: "refused: not both"}
- title: A steel stack that locks in below the range of W11
  inputs: &checked_stack
    <<: &stack
      <<: &town {q0: 300 Pa, terrain: B, n_f: 1.4, c: 0.7, delta: 0.15}
      sections: steel-stack-sections.csv
      T: 1.2 s
      delta_s: 0.02
      v_m: 24 m/s
    A_wall: "[0.09, 0.09, 0.09, 0.09, 0.09, 0.06, 0.06, 0.06, 0.06, 0.06] m^2"
    W_wall: "[0.053, 0.053, 0.053, 0.053, 0.053, 0.036, 0.036, 0.036, 0.036, 0.036] m^3"
    f_oval: 5 Hz
    d_found: 6 m
    h_found: 1.5 m
    G_found: 1100 kN
  expect:
    {base_moment: 1.2573, en_base_moment: 3.7036, y_max: 0.33123, static_top_sway: 0.050621, top_sway: 0.10661, theta: 0.013326,
     top_sway_2: 0.10805, "weight[0]": 372.65, "second_order_moment[0]": 0.01826, "second_order_moment[5]": 0.0086235,
     "cross_moment[0]": 3.7036, "design_moment[0]": 5.2598, "design_moment[5]": 1.7853, "sigma_c[0]": 103.8, "sigma_c[5]": 52.614,
     sigma_c_max: 103.8, sigma_t_max: 95.515, M_over: 5.4782, M_hold: 3.9762, v_oval: 33.333, resonance: [not_required],
     resonance_range: ["below this method's range: see the amplitude across the wind"],
     vortex: not_assessed, stability: pass, ovalling: pass, verdict: not_assessed}
  tolerance: 2e-3
  origin: computed
- title: Each limit just missed
  inputs: {<<: *checked_stack, sway_limit: 107 mm, vortex_limit: 330 mm, R_c: 103 MPa, R_t: 95 MPa, k_over: 1, v_m: 27 m/s}
  expect: {sway: fail, vortex: fail, vortex_2: left_out, wall_compression: fail, wall_tension: fail, overturning: fail, ovalling: fail}
  origin: computed
- title: Each limit just met, on piles
  inputs: {<<: *checked_stack, sway_limit: 109 mm, vortex_limit: 332 mm, R_c: 104 MPa, R_t: 96 MPa, k_over: 1.5, M_hold: 8.3 MN*m}
  expect:
    {sway: pass, vortex: pass, wall_compression: pass, wall_tension: pass, overturning: pass, vortex_2: warn, mean_speed: pass,
     plain_top: pass, own_damping: pass, full_load: pass}
  origin: computed
- title: A nozzle does not spare the shaft its vortices
  inputs:
    {segments: [[0 m, 59 m, 1.25 m, 1.25 m, 12 mm, 12 mm, 210 GPa, 0.3, 7850 kg/m^3], [59 m, 60 m, 1.25 m, 0.6 m, 12 mm, 12 mm, 210 GPa, 0.3, 7850 kg/m^3]],
     modes: 1, check_convergence: no, delta_s: 0.04, vortex_limit: 0.1 m, q0: 300 Pa, terrain: B, c: 0.7, n_f: 1.4, delta: 0.15}
  expect: {vortex: pass, plain_top: warn, shaft_vortices: fail}
  origin: computed
- title: A stack too stiff to lock in
  inputs: {<<: *stack, T: 0.4 s}
  expect: {"cross_moment[0]": 0, "design_moment[0]": 1.5992, vortex: left_out, wall_tension: not_assessed, ovalling: not_assessed}
  tolerance: 2e-3
  origin: computed
- title: A stack too soft to stand
  # theta grows with the square of the period.
  inputs: {<<: *checked_stack, T: 12 s, sway_limit: 100 m}
  expect: {theta: 1.3326, top_sway_2: absent, sigma_c_max: absent, stability: fail, sway: not_assessed}
  tolerance: 2e-3
  origin: computed
- title: The 320 m chimney with no structural damping given
  inputs: {sections: chimney-320-sections.csv, T: "[4.27, 1.239, 0.5554] s", q0: 300 Pa, terrain: A, c: 0.7, n_f: 1.4, delta: 0.3}
  expect:
    {static_top_sway: 0.21727, top_sway: 0.31516, theta: 0.029388, top_sway_2: 0.3247, "weight[0]": 204140,
     "second_order_moment[0]": 18.778, "second_order_moment[5]": 12.435, "cross_moment[0]": 229.46, "design_moment[0]": 818.76,
     "design_moment[5]": 393.6, vortex: not_assessed, verdict: not_assessed}
  tolerance: 2e-3
  origin: computed
- title: A thin tube that ovals, against a Timoshenko beam
  inputs: &tube
    {<<: *town, segments: [[0 m, 60 m, 1.25 m, 1.25 m, 8 mm, 8 mm, 210 GPa, 0.3, 7850 kg/m^3]], delta_s: 0.012,
     v_m: 25 m/s, d_found: 7 m, h_found: 2 m, G_found: 1850 kN, check_convergence: no}
  expect:
    {y_max: 0.76921, "f_oval[19]": 3.4223, static_top_sway: 0.094022, top_sway: 0.19712, theta: 0.014222, top_sway_2: 0.19996,
     "weight[0]": 290.22, "second_order_moment[0]": 0.035302, "second_order_moment[5]": 0.02771, "cross_moment[0]": 7.7025,
     "design_moment[0]": 10.878, "design_moment[5]": 7.1406, "sigma_c[0]": 282.98, "sigma_c[5]": 186.22, sigma_c_max: 282.98,
     sigma_t_max: 273.74, M_over: 11.38, M_hold: 6.7417, v_oval: 23.842, ovalling: fail, second_mode: pass}
  tolerance: 0.015
  origin: computed
- title: A wall that steps down inside a section
  inputs:
    <<: *tube
    segments:
      - [0 m, 17 m, 1.25 m, 1.25 m, 16 mm, 16 mm, 210 GPa, 0.3, 7850 kg/m^3, 90 kg/m]
      - [17 m, 60 m, 1.25 m, 1.25 m, 8 mm, 8 mm, 210 GPa, 0.3, 7850 kg/m^3, 90 kg/m]
  expect: {"sigma_c[0]": 184.7, "sigma_c[5]": 242.47, "sigma_c[6]": 218.23, sigma_c_max: 242.47, z_c: 15, z_t: 15, v_oval: 21.926}
  tolerance: 0.015
  origin: computed
- title: A clad stack with a platform, whose limits are all met
  # The wall and its lining weigh (739.845 + 100)*40 kg, and the platform 3 t.
  inputs:
    {<<: *town, segments: [[0 m, 40 m, 1.25 m, 1.25 m, 12 mm, 12 mm, 210 GPa, 0.3, 7850 kg/m^3, 100 kg/m]], ring_masses: [[40 m, 3 t]],
     cladding: 100 mm, section_count: 2, modes: 1, check_convergence: no, delta_s: 0.03, v_m: 24 m/s, gamma_g: 1.3, sway_limit: 35 mm,
     vortex_limit: 0.3 m, R_c: 200 MPa, R_t: 200 MPa, h_found: 2 m, M_hold: 20 MN*m, k_over: 1.3}
  expect: {"weight[0]": 358.863, enough_sections: warn, verdict: pass}
  tolerance: 1e-5
  origin: exact
- title: A chimney taller than the table of correlation
  inputs: &tall {<<: *town, segments: [[0 m, 420 m, 21 m, 7 m, 1.2 m, 0.3 m, 34 GPa, 0.2, 2500 kg/m^3]], delta: 0.3}
  expect: {nu_corr: 0.49688, correlation_height: warn}
  tolerance: 2e-3
  origin: computed
- {inputs: *tall, expect: {base_moment: 1422.2}, tolerance: 0.015, origin: computed}
- title: The stack by DBN, with every further factor 1
  inputs: &by_dbn_case
    {sections: steel-stack-sections.csv, T: 1 s, W_0: 300 Pa, c: 0.7, terrain_dbn: III, T_return: 50 year, C_d: 1, delta: 0.15,
     delta_s: 0.02, v_m: 24 m/s}
  expect:
    {design_base_shear: 40.13, design_base_moment: 1.143, "shear[0]": 40.13, dynamic_top_sway: absent, dbn_vortex_required: yes,
     mean_speed: pass, stability: pass, verdict: not_assessed}
  tolerance: 5e-4
  origin: computed
- title: By DBN the factors multiply, and a short return period spares no vortex
  # 0.69*1.1*1.2*1.3*0.9 = 1.065636; Annex E gives 3.7036 MN m at 1.2 s, and the static moment is 1.5444*1.143.
  inputs: {<<: *by_dbn_case, T: 1.2 s, T_return: 10 year, C_d: 1.1, C_alt: 1.2, C_rel: 1.3, C_dir: 0.9}
  expect: {design_base_moment: 1.218, governing_base_moment: 4.1028, full_load: warn}
  tolerance: 5e-4
  origin: computed
- title: A stiff body takes Table 9.01
  inputs: {<<: *by_dbn_case, T: 0.25 s, T_return: 100 year}
  expect: {"C_h[0]": 0.4, "C_h[9]": 1.225, gamma_fm: 1.14}
  origin: exact
- {inputs: {<<: *by_dbn_case, q0: 300 Pa}, expect: {base_moment: "refused: choose by `wind_code`"}}
- {inputs: {<<: *by_dbn_case, nu_corr: 0.8}, expect: {base_moment: "refused: DBN takes `C_h`"}}
- {inputs: {<<: *by_dbn_case, sections: chimney-320-sections.csv}, expect: {C_h: "refused: 200"}}
- {inputs: {<<: *checked_stack, f_oval: "[5, 6] Hz"}, expect: {v_oval: "refused: one for each section"}}
