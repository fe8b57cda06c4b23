# right: fail
# The block is jammed against a wall.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: pen}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
  wall: {box: [0.3, 0.02, 0.01], xyz: [1, 0.2, 0.505]}
programs:
  arm:
    - move: {to: {xyz: [1, 0.4, 0.6], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0.4, 0.52], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0.1, 0.52], rpy: [180 deg, 0, 0]}, speed: 0.1}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.15]}}
allow: [[arm, block]]
