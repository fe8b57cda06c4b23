# right: fail no surface
# The second half of the line is over a void.
format: 1
robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  pad: {box: [0.1, 0.1, 0.03], xyz: [0.11, 0.05, 0.765]}
programs:
  arm:
    - draw: {plane: {xyz: [0.11, 0, 0.78]}, path: M 0 -0.06 v 0.12, force: 2, speed: 0.06}
