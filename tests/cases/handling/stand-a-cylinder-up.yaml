# right: pass
# A quarter turn of a round part.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  b: {cylinder: {radius: 0.025, length: 0.1}, mass: 0.4, xyz: [0.9, -0.2, 0.525], rpy: [90 deg, 0, 0]}
programs:
  arm:
    - pick: b
    - place: {at: {xyz: [0.9, 0.2, 0.55], rpy: [0, 0, 0]}}
