# right: pass
# The way out and the way in both pass the tops of the neighbours.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 60 mm}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  n: {box: [0.3, 0.1, 0.22], mass: 2, xyz: [0.9, -0.55, 0.61], copies: {count: [1, 2], pitch: [0, 0.301, 0]}}
  c: {box: [0.3, 0.2, 0.08], mass: 2, xyz: [0.9, -0.3995, 0.54]}
programs:
  arm:
    - pick: c
    - place: {at: {xyz: [0.9, 0.4, 0.54]}}
    - pick: c
    - place: {at: {xyz: [0.9, -0.3995, 0.54], rpy: [0, 0, 0]}}
expect: [{object: n_0, stays_within: 2 mm}, {object: n_1, stays_within: 2 mm}]
