format: 1
dh: standard
links:
  - {theta: 90 deg, d: 0.1833, alpha: 90 deg, mass: 2, com: [0, -0.02, 0]}
  - {theta: 90 deg, a: 0.73731, mass: 3.42, com: [-0.13, 0, -0.1157]}
  - {a: 0.3878, mass: 1.26, com: [-0.05, 0, -0.0238]}
  - {theta: 90 deg, d: -0.0955, alpha: 90 deg, mass: 0.8, com: [0, 0, 0.01]}
  - {d: 0.1155, alpha: 90 deg, mass: 0.8, com: [0, 0, 0.01]}
  - {d: 0.0768, mass: 0.35, com: [0, 0, -0.02]}
  - {type: fixed, d: 45 mm, mass: 50 g, com: [0, 0, -22.5 mm]}  # a pen
