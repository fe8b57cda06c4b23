# right: pass
# An array takes cartons from a row with no gaps, and puts one back between its neighbours.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 50 mm, cups: [[-0.12, -0.06], [0, -0.06], [0.12, -0.06], [-0.12, 0.06], [0, 0.06], [0.12, 0.06]]}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  c: {box: [0.3, 0.2, 0.25], mass: 8, friction: 0.5, xyz: [0.8, -0.5, 0.625], copies: {count: [2, 3], pitch: [0.3, 0.2, 0]}}
programs:
  arm:
    - pick: c_2
    - place: {at: {xyz: [0.9, 0.45, 0.625], rpy: [0, 0, 0]}}
    - pick: c_3
    - place: {at: {xyz: [0.9, 0.25, 0.625], rpy: [0, 0, 0]}}
    - pick: c_0
    - place: {at: {xyz: [0.8, -0.3, 0.625], rpy: [0, 0, 0]}}
expect: [{object: c_1, stays_within: 2 mm}, {object: c_4, stays_within: 2 mm}, {object: c_5, stays_within: 2 mm}]
