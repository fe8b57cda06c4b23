# right: fail out of reach
# Four joints cannot lean the tool out of the arm's plane.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: none, roll: false}}
programs:
  r:
    - move: {to: {xyz: [0.2, 0, 0.1], rpy: [170 deg, 0, 0], free: spin}}
