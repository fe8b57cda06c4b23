# right: pass
# Four joints cannot hold the pen's roll, and need not.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: pen, roll: false}}
objects:
  paper: {box: [0.1, 0.1, 0.02], xyz: [0.2, 0, 0.01]}
programs:
  r:
    - draw: {plane: {xyz: [0.2, 0, 0.02]}, path: M -0.02 -0.02 h 0.04 v 0.04, force: 1, stay_down: true}
expect:
  - {signal: r/pen/force, between: [0.8, 1.2], at_end: true}
  - {signal: r/tcp/x, between: [0.219, 0.221], at_end: true}
  - {signal: r/tcp/z, between: [0.019, 0.0205], at_end: true}
