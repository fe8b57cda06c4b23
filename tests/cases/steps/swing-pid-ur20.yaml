# right: pass
# A free swing at full speed is within the limits by design.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], controller: pid}
programs:
  arm:
    - move_j: {joints: {shoulder_pan: 2.5}, speed: 100%}
