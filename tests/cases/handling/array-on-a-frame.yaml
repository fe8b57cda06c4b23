# right: pass
# The middle cups are over the hole, and the outer ones carry the frame.
format: 1
robots:
  arm: {model: irb1600, tool: {model: vacuum, diameter: 50 mm, cups: [[-0.12, -0.06], [0, -0.06], [0.12, -0.06], [-0.12, 0.06], [0, 0.06], [0.12, 0.06]]}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  f: {mass: 2, xyz: [0.9, -0.35, 0.51], parts: [{box: [0.07, 0.3, 0.02], xyz: [-0.12, 0, 0]}, {box: [0.07, 0.3, 0.02], xyz: [0.12, 0, 0]}, {box: [0.17, 0.02, 0.02], xyz: [0, 0.14, 0]}, {box: [0.17, 0.02, 0.02], xyz: [0, -0.14, 0]}]}
programs:
  arm:
    - pick: f
    - place: {at: {xyz: [0.95, 0.35, 0.51]}}
