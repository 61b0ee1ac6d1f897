- title: The member of strut-member-01 passes every check
  inputs: &member
    {D: 76 mm, t: 4 mm, l: 3 m, N: 100 kN, c: 0.0001, d0: 0.005, theta0: 0.001 rad, R_y: 240 MPa, f_y: 245 MPa,
     en_curve: c}
  # 180 - 60*126.1093/240
  expect: {verdict: pass, slenderness: pass, lambda_u: 148.4727}
  origin: computed
- title: Above the critical force of 531 kN there are no moments
  inputs: {<<: *member, N: 540 kN}
  expect:
    {verdict: fail, buckling: fail, M_max: absent, M_I: absent, m1: absent, u_DBN: absent, deformed: not_assessed}
  origin: computed
- title: A short effective length that is given does not hide buckling on the springs
  inputs: {<<: *member, c: pinned, mu: 0.5, N: 300 kN}
  expect: {buckling: fail, M_max: absent}
  origin: computed
- title: A stability parameter beyond the root, 4.7926
  inputs: {k_N: 4.8, c: 1, d0: 0.005, theta0: 0}
  expect: {verdict: fail, m_max: absent}
  origin: computed
- title: A root that is given does not hide buckling either
  inputs: {<<: *member, c: pinned, k_cr: 6, N: 300 kN}
  expect: {M_max: "refused: already buckled"}
- title: Two springs give no moments
  inputs: {<<: *member, c_0: 0.1}
  expect: {verdict: not_assessed, M_max: absent, centric: pass}
  origin: computed
- title: No displacement, no moment
  inputs: {<<: *member, d0: 0, theta0: 0}
  expect: {verdict: pass, M_max: 0, e: 0}
  origin: exact
- title: Euler's pinned strut
  inputs: {c: pinned, c_0: pinned}
  expect: {mu: 1}
  origin: exact
- title: The springs may change ends
  inputs: {c: 0, c_0: 0.01}
  expect: {k_cr: 6.221054}
  origin: computed
- title: A propped cantilever, m0 = 3*(d0 + theta0)
  inputs: {c: pinned, k_N: 0, d0: 0.005, theta0: 0.001}
  expect: {m0: 0.018, m1: 0}
  absolute_tolerance: 1e-12
  origin: exact
- title: The same under a force, m0 = (d0 + theta0)*k^2/(1 - k*cot(k))
  inputs: {c: pinned, k_N: 2, d0: 0.005, theta0: 0.001}
  expect: {m0: 0.012530575, m1: 0}
  absolute_tolerance: 1e-8
  origin: exact
- title: DBN alone, with the code's effective length and a measured bow
  inputs: {D: 76 mm, t: 4 mm, l: 3 m, N: 50 kN, connection: gusset, member: web, R_y: 240 MPa, e: 15 mm}
  expect: {verdict: pass, L_cr: 2400, lambda_u: 180, eccentric: pass, deformed: left_out, eurocode: left_out}
  origin: computed
- title: A slender strut
  inputs: {D: 57 mm, t: 4 mm, l: 4.5 m, N: 45 kN, c: 1, R_y: 240 MPa}
  # 255.2206/240, from strut-member-04
  expect: {verdict: fail, centric: fail, slenderness: fail, u_DBN: 1.063419}
  origin: computed
- title: The Eurocode alone, with the curve from the make of the tube
  inputs: {D: 140 mm, t: 4 mm, L_cr: 2.5 m, N: 450 kN, f_y: 355 MPa, manufacture: cold_formed}
  expect: {verdict: fail, eurocode: fail, centric: left_out, N_b_Rd: 447.0983}
  origin: computed
- title: A strut that the Eurocode passes and DBN does not
  inputs: {D: 76 mm, t: 4 mm, L_cr: 3 m, N: 100 kN, R_y: 240 MPa, gamma_c: 0.9, f_y: 355 MPa, en_curve: a}
  expect: {verdict: fail, centric: fail, eurocode: pass}
  origin: computed
- title: A strut that DBN passes and the Eurocode does not
  inputs: {D: 76 mm, t: 4 mm, L_cr: 3 m, N: 95 kN, R_y: 240 MPa, f_y: 245 MPa, manufacture: cold_formed}
  expect: {verdict: fail, centric: pass, eurocode: fail}
  origin: computed
- title: A critical force from elsewhere
  inputs: {A: 1000 mm^2, f_y: 250 MPa, N_cr_EN: 1000 kN}
  expect: {lambda_EN: 0.5}
  origin: exact
- title: The slenderness at which Euler's stress is the yield strength, 30*pi
  inputs: {lambda: 94.24778, f_y: 230 MPa, E_EN: 207 GPa}
  expect: {lambda_EN: 1}
  origin: exact
- title: Class 4 has no resistance
  inputs: {D: 323.9 mm, t: 5 mm, L_cr: 6 m, N: 100 kN, f_y: 355 MPa, en_curve: c}
  expect: {verdict: fail, class_in_scope: fail, eurocode: not_assessed, N_b_Rd: absent, N_c_Rd: absent}
  origin: computed
- title: Without a strength, standing below the critical force is no pass
  inputs: {D: 76 mm, t: 4 mm, l: 3 m, N: 400 kN, c: 0}
  expect: {verdict: not_assessed, buckling: pass}
  origin: computed
- inputs: {D: 76 mm, t: 4 mm, l: 3 m, N: 100 kN, R_y: 240 MPa}
  expect: {verdict: "refused: missing input: c"}
- inputs: {D: 76 mm, t: 38 mm}
  expect: {A: "refused: half the diameter"}
- inputs: {k_N: 2, c: 1, d0: 0.005}
  expect: {m0: "refused: both d0 and theta0"}
- inputs: {lambda_bar: 8.1, m_x: 1}
  expect: {phi_e: absent}
  origin: exact
- inputs: {lambda_bar: 2, m_x: 19}
  expect: {phi_e: absent}
  origin: exact
- inputs: {lambda: 50, f_y: 240 MPa, sigma_pr: 250 MPa}
  expect: {sigma_Johnson: "refused: proportional limit"}
