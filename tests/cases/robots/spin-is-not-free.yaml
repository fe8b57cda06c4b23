# right: fail out of reach
# A goal with an rpy means all of it.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: none, roll: false}}
programs:
  r:
    - move: {to: {xyz: [0.15, 0.12, 0.1], rpy: [180 deg, 0, 0]}}
