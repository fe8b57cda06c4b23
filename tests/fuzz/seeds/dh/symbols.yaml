dh: standard
values: {l1: 400 mm, m1: 2}
links:
  - {a: l1, mass: m1, com: [-l1/2 + 5 mm, 0, 0], inertia: [0, m1*l1^2/12, m1*(l1)**2/12, 0, 0, 0]}
