format: 1
dh: modified
links:
  - {d: 0.75, limits: [-185 deg, 185 deg], velocity: 123 deg/s}
  - {alpha: -90 deg, a: 0.35, theta: -90 deg, limits: [-45 deg, 85 deg], velocity: 115 deg/s}
  - {a: 1.25, limits: [-210 deg, 65 deg], velocity: 112 deg/s}
  - {alpha: -90 deg, a: -0.054, d: 1.5, limits: [-350 deg, 350 deg], velocity: 179 deg/s}
  - {alpha: 90 deg, limits: [-125 deg, 125 deg], velocity: 172 deg/s}
  - {alpha: -90 deg, limits: [-350 deg, 350 deg], velocity: 219 deg/s}
  - {type: fixed, d: 0.303}
