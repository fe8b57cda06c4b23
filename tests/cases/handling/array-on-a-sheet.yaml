# right: pass
# The top sheet leaves its stack alone.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 50 mm, cups: [[-0.12, -0.06], [0, -0.06], [0.12, -0.06], [-0.12, 0.06], [0, 0.06], [0.12, 0.06]]}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  s: {box: [0.6, 0.5, 3 mm], mass: 0.3, xyz: [0.95, -0.35, 0.5015], copies: {count: [1, 1, 3], pitch: [0, 0, 3 mm]}}
  b: {box: [0.5, 0.4, 0.2], mass: 5, xyz: [0.95, 0.35, 0.6]}
programs:
  arm:
    - pick: s_2
    - place: {at: {xyz: [0.95, 0.35, 0.7015], rpy: [0, 0, 0]}}
expect: [{object: s_1, stays_within: 2 mm}]
