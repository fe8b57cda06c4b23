# right: fail misplaced
# A tall part falls over on a fast belt.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  stand: {box: [0.3, 0.3, 0.5], xyz: [0.2, 0.9, 0.25]}
  block: {box: [0.05, 0.05, 0.25], xyz: [0.2, 0.9, 0.625], mass: 0.2}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.8}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [0.9, -0.8, 0.625]}}
