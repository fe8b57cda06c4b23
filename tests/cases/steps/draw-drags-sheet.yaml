# right: fail
# The pen drags the loose sheet along, so nothing is drawn.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {asset: table, friction: 0.05}
  pad: {box: [0.1, 0.2, 0.002], xyz: [0.11, 0, 0.751], mass: 0.01}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.752]}, path: M 0 -0.06 v 0.12, force: 5, speed: 0.06}
