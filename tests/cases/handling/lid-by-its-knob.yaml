# right: pass
# Only the knob fits between the fingers.
format: 1
robots:
  arm: {model: irb1600, tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  l: {mass: 0.6, xyz: [0.9, -0.2, 0.5], parts: [{cylinder: {radius: 0.12, length: 0.01}, xyz: [0, 0, 0.005]}, {cylinder: {radius: 0.015, length: 0.035}, xyz: [0, 0, 0.0275]}]}
programs:
  arm:
    - pick: l
    - place: {at: {xyz: [0.9, 0.3, 0.5]}}
