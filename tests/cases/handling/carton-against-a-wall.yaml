# right: pass
# No lift clears a wall, so the carton steps away from it.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 80 mm}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  w: {box: [0.05, 1.4, 1.5], xyz: [1.175, 0, 1.25]}
  c: {box: [0.3, 0.2, 0.2], mass: 4, xyz: [1.0, -0.4, 0.6]}
programs:
  arm:
    - pick: c
    - place: {at: {xyz: [0.999, 0.4, 0.6], rpy: [0, 0, 0]}}
