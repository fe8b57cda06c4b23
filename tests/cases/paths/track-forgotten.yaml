# right: fail cannot follow
# check: "'track'" in s["failure"]["message"]
# The work turns away from under a tool that does not track it.
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.3, mass: 1.8}}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  work: {box: [0.3, 0.3, 0.05], mount: table/plate, xyz: [0, 0, 0.025]}
programs:
  arm:
    - move: {to: {frame: work, xyz: [-0.1, -0.1, 0.027], rpy: [180 deg, 0, 180 deg]}}
    - set: go
    - follow: {frame: work, points: [[-0.1, -0.1, 0.027], [0.1, 0.1, 0.027]]}
  table: [{wait_for: go}, {wait: 1}, {move_j: {joints: [10 deg], duration: 5}}]
