# right: pass
# A line crosses two sheets that lie edge to edge.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {asset: table}
  p1: {box: [0.1, 0.1, 0.002], xyz: [0.11, -0.05, 0.751]}
  p2: {box: [0.1, 0.1, 0.002], xyz: [0.11, 0.05, 0.751]}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.752]}, path: M 0 -0.06 v 0.12, force: 2, speed: 0.06}
