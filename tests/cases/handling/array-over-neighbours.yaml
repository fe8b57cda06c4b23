# right: pass
# Only the cups that lie on the part are switched on.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 50 mm, cups: [[-0.12, -0.06], [0, -0.06], [0.12, -0.06], [-0.12, 0.06], [0, 0.06], [0.12, 0.06]]}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  c: {box: [0.1, 0.08, 0.1], mass: 2, xyz: [0.8, -0.3, 0.55], copies: {count: [3, 3], pitch: [0.102, 0.082, 0]}}
programs:
  arm:
    - pick: c_4
    - place: {at: {xyz: [0.9, 0.45, 0.55]}}
expect: [{object: c_1, stays_within: 2 mm}, {object: c_3, stays_within: 2 mm}, {object: c_5, stays_within: 2 mm}]
