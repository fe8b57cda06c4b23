# right: fail
# Opening fingers knock a neighbour over.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.02, 0.02, 0.08], xyz: [1, 0.3, 0.54], mass: 0.2}
  n: {box: [0.02, 0.01, 0.08], xyz: [1, 0.345, 0.54], mass: 0.02}
programs:
  arm:
    - release: 0.03
    - move: {to: {xyz: [1, 0.3, 0.7], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0.3, 0.56], rpy: [180 deg, 0, 0]}}
    - grip
    - release
    - wait: 0.5
