# right: pass
# The bar lies between two shapes that are too wide.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  l: {mass: 1.5, xyz: [0.9, -0.2, 0.58], rpy: [0, 0, 0.5], parts: [{cylinder: {radius: 0.015, length: 0.14}, rpy: [90 deg, 0, 0]}, {box: [0.16, 0.04, 0.16], xyz: [0, 0.09, 0]}, {box: [0.16, 0.04, 0.16], xyz: [0, -0.09, 0]}]}
programs:
  arm:
    - pick: l
    - place: {at: {xyz: [0.9, 0.3, 0.58]}}
