# right: pass
# A line on 1 mm card at the default force.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {asset: table}
  p1: {box: [0.2, 0.2, 0.001], xyz: [0.11, 0, 0.7505]}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.751]}, path: M 0 -0.06 v 0.12, force: 5, speed: 0.06}
