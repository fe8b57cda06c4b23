# right: fail
# A tall post is set with its centre 0.5 mm beyond the edge, and topples.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.06, 0.06, 0.4], xyz: [1, 0.3, 0.7], mass: 1}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [1, -0.7005, 0.7]}, approach: 20 mm}
    - wait: 2
