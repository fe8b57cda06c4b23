# right: pass
# The rpy is out of reach, and left free.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: none, roll: false}}
programs:
  r:
    - move_j: {to: {xyz: [0.15, 0.12, 0.1], rpy: [90 deg, 0, 0], free: rotation}}
expect:
  - {signal: r/tcp/x, between: [0.1498, 0.1502], at_end: true}
  - {signal: r/tcp/y, between: [0.1198, 0.1202], at_end: true}
  - {signal: r/tcp/z, between: [0.0998, 0.1002], at_end: true}
