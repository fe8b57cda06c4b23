# right: fail collision
# A guarded move sweeps a block off the table without feeling it.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: pen}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.6, 0.525], mass: 0.2}
programs:
  arm:
    - move: {to: {xyz: [1, 0.5, 0.6], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0.5, 0.52], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0.8, 0.52], rpy: [180 deg, 0, 0]}, until_contact: 20, speed: 0.1}
    - wait: 1
