# right: fail out of reach
# Three slides cannot take the 10 degrees out of the carton.
format: 1
robots:
  gantry: {model: models/gantry.urdf, tool: {model: vacuum, diameter: 80 mm}}
objects:
  bench: {box: [2.0, 0.8, 0.6], xyz: [0.2, 0, 0.3]}
  wall: {box: [0.03, 0.8, 0.25], xyz: [0.2, 0, 0.725]}
  carton: {box: [0.3, 0.2, 0.15], mass: 4, xyz: [-0.4, -0.1, 0.675], rpy: [0, 0, 10 deg], color: "#b98a55"}
programs:
  gantry:
    - pick: carton
    - place: {at: {xyz: [0.8, 0.2, 0.675], rpy: [0, 0, 0]}}
expect:
  - {object: carton, at: {xyz: [0.8, 0.2, 0.675]}}
