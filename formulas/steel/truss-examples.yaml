# The DBN and Eurocode resistances here were computed apart from the packs, by the formulas of the two codes.
- title: A pinned strut, 76x4 and 3 m long, under 50 kN
  inputs: &strut
    nodes: [{node: A, x: 0 m, z: 0 m}, {node: B, x: 0 m, z: 3 m}]
    members: [&tube {member: post, start: A, end: B, D: 76 mm, t: 4 mm}]
    supports: [{node: A, ux: fixed, uz: fixed}, {node: B, ux: fixed}]
    loads: [&load {node: B, Fz: -50 kN}]
    R_y: 240 MPa
    f_y: 245 MPa
    en_curve: c
    f_limit: 1 mm
  expect:
    verdict: pass
    u_DBN: [0.488738]
    u_EN: [0.567228]
    u_max: 0.567228
    alpha_cr_min: 2.657114
    alpha_sway: absent
    mu_held: [1]
    c_start: [pinned]
    f: 0.804789
    N_continuous: [-50]
    N_rigid: [-50]
    f_rigid: 0.804789
    combination_worst: [all]
    N_worst: [-50]
    mu_worst: [1]
    lambda_worst: [117.6697]
    c_start_worst: [pinned]
    c_end_worst: [pinned]
    support.reaction_sum: [0, 0, 50]
    drawing.magnification: 100
    buckled.mode[1][8]: 1.5
  tolerance: 1e-5
  origin: computed
- title: Beyond its critical force of 132.9 kN
  inputs: {<<: *strut, loads: [{node: B, Fz: -150 kN}]}
  expect: {verdict: fail, members: fail, buckling: fail, deflection: fail, u_DBN: [1.466214], u_EN: [1.701684]}
  origin: computed
- title: A short length that is stated does not hide buckling
  inputs: {<<: *strut, members: [{<<: *tube, mu: 0.5, mu_out: 0}], loads: [{node: B, Fz: -135 kN}], f_limit: 5 mm}
  expect: {verdict: fail, members: pass, buckling: fail, shortened: yes}
  origin: exact
- title: Braces twice as far apart as the nodes
  inputs: {<<: *strut, members: [{<<: *tube, mu_out: 2}]}
  expect: {verdict: fail, L_cr: [6], members: fail, slenderness: fail}
  origin: exact
- title: A stated limit of slenderness
  inputs: {<<: *strut, lambda_u: 115}
  expect: {verdict: fail, members: pass, slenderness: fail}
  origin: exact
- title: A web member may be more slender, 210 - 60*0.5
  inputs: {<<: *strut, members: [{<<: *tube, role: web}]}
  expect: {strut.lambda_u: [180]}
  origin: exact
- title: In tension nothing buckles, and the utilisation is N/(A*R_y)
  inputs: {<<: *strut, loads: [{node: B, Fz: 50 kN}]}
  expect: {verdict: pass, u_max: 0.230259, alpha_cr: absent, alpha_cr_min: absent, buckling: pass, slenderness: left_out}
  tolerance: 1e-5
  origin: exact
- title: A thin wall is of class 4, and needs its buckling stress by DBN
  inputs: {<<: *strut, members: [{<<: *tube, D: 400 mm}]}
  expect: {verdict: fail, class_in_scope: fail, members: not_assessed, local_buckling: not_assessed, u_max: absent}
  origin: exact
- title: A section that is no tube has no utilisation
  inputs: {<<: *strut, members: [{member: post, start: A, end: B, A: 900 mm^2}]}
  expect: {verdict: not_assessed, members: not_assessed, governing_member: absent}
  origin: exact
- title: Beside such a section a tube can still fail
  inputs:
    <<: *strut
    members: [{member: bar, start: A, end: B, A: 1 mm^2}, *tube]
    loads: [{node: B, Fz: -125 kN}]
  expect: {members: fail, governing_member: post}
  origin: exact
- title: Service combinations alone give no pass
  inputs: {<<: *strut, combinations: [{combination: use, case: main, factor: 1, kind: service}]}
  expect: {verdict: not_assessed, members: not_assessed, buckling: not_assessed, deflection: pass, mu: [1]}
  origin: exact
- title: Ultimate ones alone give no deflection, and a case that none uses is named
  inputs:
    <<: *strut
    loads: [*load, {case: crane, node: B, Fz: -500 kN}]
    combinations: [{combination: full, case: main, factor: 1}]
  expect: {verdict: not_assessed, members: pass, deflection: not_assessed, unused_cases: [crane]}
  origin: exact
- title: A cantilever, 140x4 and 3 m high, with 20 kN down and 1 kN sideways
  inputs:
    <<: &cantilever
      nodes: [{node: A, x: 0 m, y: 0 m, z: 0 m}, {node: B, x: 0 m, y: 0 m, z: 3 m}]
      members: [{member: post, start: A, end: B, D: 140 mm, t: 4 mm, role: frame}]
      supports: [{node: A, ux: fixed, uy: fixed, uz: fixed, rx: fixed, ry: fixed, rz: fixed}]
      loads: [{node: B, Fx: 0.6 kN, Fy: 0.8 kN, Fz: -20 kN}]
      f_direction: horizontal
    R_y: 240 MPa
    f_limit: 12 mm
  # f = H*l^3/(3*E*I); u = 20/171.985 + 3 kN*m/(56495.5 mm^3*240 MPa*(1 - 20/223.345))
  expect:
    verdict: pass
    first_order: pass
    u_max: 0.359307
    alpha_sway: 11.16726
    M_start: [3]
    M_continuous: [3]
    M_max_worst: [3]
    V_max: [1]
    reaction_x: [-0.6, 0]
    reaction_y: [-0.8, 0]
    reaction_mz: [0, 0]
    f: 11.04748
    f_max: 11.04748
    f_hinged: 11.04748
    f_continuous: 11.04748
    f_rigid: 11.04748
  tolerance: 1e-5
  origin: computed
- title: Without a strength there is no pass
  inputs: *cantilever
  expect: {verdict: not_assessed, members: not_assessed, buckling: pass, deflection: left_out, utilisation: absent}
  origin: exact
- title: By the Eurocode alone, with the warning of sway
  inputs: {<<: *cantilever, loads: [{node: B, Fz: -40 kN}], f_y: 245 MPa, en_curve: c}
  # 40/153.234
  expect: {verdict: pass, first_order: warn, u_max: 0.261038, slenderness: left_out}
  tolerance: 1e-5
  origin: computed
- title: Two bars all but in line give a warning
  inputs:
    nodes: [{node: A, x: 0 m, z: 0 m}, {node: B, x: 3 m, z: -0.001 m}, {node: C, x: 6 m, z: 0 m}]
    members: [*tube, {<<: *tube, member: next, start: B, end: C}]
    supports: [{node: A, ux: fixed, uz: fixed}, {node: C, ux: fixed, uz: fixed}]
    loads: [{node: B, Fz: -0.1 kN}]
    joints: hinged
  expect: {small_displacements: warn, N: [150, 150]}
  origin: exact
