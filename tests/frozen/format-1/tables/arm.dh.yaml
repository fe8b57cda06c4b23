format: 1
name: frozen
dh: standard
home: [0, 90 deg, 0]
links:
  - {theta: 90 deg, d: 0.3, alpha: 90 deg, mass: 2, com: [0, -0.02, 0]}
  - {a: 0.7, mass: 3, com: [-0.35, 0, 0], inertia: [0.01, 0.12, 0.12, 0, 0, 0], limits: [-2, 2], velocity: 3, effort: 56}
  - {type: prismatic, name: slide, limits: [0, 300 mm], mass: 1}
  - {type: fixed, d: 45 mm}
