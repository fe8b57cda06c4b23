# right: pass
# The pen is left down, then lifted.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {asset: table}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.75]}, path: M 0 -0.06 v 0.12, force: 5, speed: 0.06, stay_down: true}
    - wait: 0.2
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.03]}}
