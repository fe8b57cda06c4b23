# right: fail collision
# A carton runs into the parked tool.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  block: {box: [0.1, 0.1, 0.1], xyz: [0.9, -0.9, 0.55], mass: 1}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.3}
programs:
  arm:
    - move: {to: {xyz: [0.9, 0, 0.55], rpy: [180 deg, 0, 0]}}
    - wait: 3
