dh: standard
home: [0, 0.1]
links:
  - &row {theta: 90 deg, d: 0.2, alpha: -pi/2, mass: 2, com: [0, 0, 0], inertia: [1, 1, 1, 0, 0, 0], effort: 5}
  - {<<: *row, type: prismatic, limits: [0, 1], velocity: 1}
  - {type: fixed, a: 0.1, name: tip, mass: 0}
