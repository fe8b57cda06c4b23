# right: fail collision
# Tracking carries the tool into a post.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  post: {box: [0.1, 0.1, 0.3], xyz: [0.9, 0.5, 0.7]}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.3}
programs:
  arm:
    - move: {to: {xyz: [0.9, 0, 0.75], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [0.9, 0, 0.7], rpy: [180 deg, 0, 0]}, track: belt}
    - wait: 3
