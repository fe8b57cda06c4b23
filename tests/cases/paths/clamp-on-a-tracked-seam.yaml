# right: fail collision
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.3, mass: 1.8}}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  work: {box: [0.3, 0.3, 0.05], mount: table/plate, xyz: [0, 0, 0.025]}
  clamp: {box: [0.02, 0.1, 0.05], mount: work, xyz: [0, 0, 0.05]}
programs:
  arm: [{follow: {frame: work, points: [[-0.1, 0, 0.027], [0.1, 0, 0.027]], track: table/plate, speed: 0.05}}]
  table: [{move_j: {joints: [30 deg], duration: 6}}]
