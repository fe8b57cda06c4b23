format: 1
dh: standard
home: [180 deg, -90 deg, 90 deg, -90 deg, -90 deg, 0]
links:
  - {d: 0.15, alpha: 90 deg, velocity: 3, effort: 150}
  - {a: -0.4, velocity: 3, effort: 150}
  - {a: -0.35, velocity: 3, effort: 100}
  - {d: 0.12, alpha: 90 deg, velocity: 3, effort: 30}
  - {d: 0.1, alpha: -90 deg, velocity: 3, effort: 30}
  - {d: 0.1, velocity: 3, effort: 30}
