# right: pass
# The slide cannot raise the carton by its own height, as `place` usually does.
format: 1
robots:
  r: {model: models/rrp.dh.yaml, start: [0, 1.5, 0], tool: {model: vacuum, diameter: 30 mm}}
objects:
  carton: {box: [0.06, 0.06, 0.15], xyz: [0.35, 0.22, 0.075], mass: 0.1}
programs:
  r:
    - pick: carton
    - place: {at: {xyz: [0.3, -0.3, 0.075]}}
expect:
  - {object: carton, at: {xyz: [0.3, -0.3, 0.075]}, within: 2 mm}
