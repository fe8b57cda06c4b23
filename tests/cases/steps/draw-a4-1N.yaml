# right: pass
# A line on 0.1 mm paper at 1 N.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {asset: table}
  p1: {box: [0.2, 0.2, 0.0001], xyz: [0.11, 0, 0.75005]}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.7501]}, path: M 0 -0.06 v 0.12, force: 1, speed: 0.06}
