format: 1
dh: standard
links:
  - {d: 0.2363, alpha: 90 deg, mass: 16.343, com: [0, -0.0610, 0.0062], effort: 738, velocity: 120 deg/s,
     inertia: [0.0887, 0.0763, 0.0842, -0.0001, -0.0001, 0.0072]}
  - {a: -0.8620, mass: 29.632, com: [0.5226, 0, 0.2098], effort: 738, velocity: 120 deg/s,
     inertia: [0.1467, 4.6659, 4.6348, 0.0002, -0.0516, 0]}
  - {a: -0.7287, mass: 7.879, com: [0.3234, 0, 0.0604], effort: 433, velocity: 150 deg/s, limits: [-pi, pi],
     inertia: [0.0261, 0.75763, 0.7533, -0.0001, -0.0290, 0]}
  - {d: 0.2010, alpha: 90 deg, mass: 3.054, com: [0, -0.0026, 0.0393], effort: 107, velocity: 210 deg/s,
     inertia: [0.0056, 0.0054, 0.0040, 0, 0, 0.0004]}
  - {d: 0.1593, alpha: -90 deg, mass: 3.126, com: [0, 0.0024, 0.0379], effort: 107, velocity: 210 deg/s,
     inertia: [0.0059, 0.0058, 0.0043, 0, 0, -0.0004]}
  - {d: 0.1543, mass: 0.846, com: [0, -0.0003, -0.0318], effort: 107, velocity: 210 deg/s,
     inertia: [0.0009, 0.0009, 0.0012, 0, 0, 0]}
