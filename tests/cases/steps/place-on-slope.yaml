# right: fail misplaced
# The block slides down a slippery ramp.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
  ramp: {box: [0.3, 0.4, 0.02], xyz: [1, -0.3, 0.6], rpy: [10 deg, 0, 0], friction: 0.1}
programs:
  arm:
    - pick: block
    - place: {at: {frame: ramp, xyz: [0, 0, 0.035], rpy: [0, 0, 0]}}
