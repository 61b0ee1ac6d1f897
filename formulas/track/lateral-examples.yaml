- title: A fastening and two forces are enough
  inputs: {fastening: KB, P: 10000 kgf, H: 5000 kgf}
  # 255.81/(1 - 0.135*2)
  expect: {verdict: not_assessed, pole: pass, U_y_ershkov: 350.42466, beta_30: absent, phi: absent, U_phi_fict: absent}
  origin: computed
- title: The last row of Table 1 is 26 times the unloaded modulus
  inputs: {fastening: KB, r: 3.4}
  expect: {pole: warn}
  origin: printed
- title: The friction wave of Figure 3 gives the alpha of Figure 3
  inputs: {fastening: KB, r: 3.5, k_z: 0.01228034 1/cm}
  expect: {x_T: 124.7406, alpha: 0.950511}
  tolerance: 2e-6
  origin: printed
- title: Diagram areas, and the other forms of the stiffness
  inputs: {rail: R65, U_y: 500 kgf/cm^2, H: 5000 kgf, P: 10000 kgf, e: 0 cm, h1: 12.8 cm, h2: 3.9 cm, h_m: 15 cm,
           omega_head: 44.6 cm^2, omega_foot: 20 cm^2, C_t: 2.332864e8 kgf*cm^2, D: 1.797768e8 kgf*cm^2, h0: 15 cm}
  expect: {delta: 2.23, U_phi: 101829.3, beta: 11210084, beta_exact: 12136891, rho: 0.17, rho_case: 0.27510911, pole: left_out}
  origin: computed
- inputs: {fastening: KB, r: 3.45}
  expect: {U_y: "refused: past the end"}
- inputs: {fastening: KB, r: 2, e: 1 cm}
  expect: {U_phi: "refused: central vertical force"}
- inputs: {fastening: D0, r: 2, k_z: 0.012 1/cm}
  expect: {alpha: "refused: x_T"}
- title: Formula (10) is below 1 again here, but no longer valid
  inputs: {k_z: 0.0125 1/cm, x_T: 400 cm}
  expect: {alpha: "refused: too long"}
- inputs: {y_head: 0.1 cm, y_foot: 0.2 cm, h_m: 15 cm, h2: 3.9 cm, z_f: 0.9 cm}
  expect: {y0: "refused: less than the foot"}
- inputs: {y_head: 0.2 cm, y_foot: 0.1 cm, h_m: 15 cm, h2: 3.9 cm, z_f: 4 cm}
  expect: {y0: "refused: twist centre"}
- inputs: {omega_head: 20 cm^2, omega_foot: 20 cm^2}
  expect: {delta: "refused: above 1"}
- title: The offset outweighs the lateral force
  inputs: {U_y: 500 kgf/cm^2, H: 2000 kgf, P: 12000 kgf, e: 3 cm, h1: 12.8 cm, h2: 3.9 cm, h_m: 15 cm, delta: 2.23}
  expect: {U_phi: "refused: above 0"}
