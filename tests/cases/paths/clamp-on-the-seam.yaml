# right: fail no path
# check: "clamp" in s["failure"]["message"] and s["failure"]["time"] == 0
# On work that stands still, the path is checked before the arm moves.
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.3, mass: 1.8}}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  work: {box: [0.3, 0.3, 0.05], mount: table/plate, xyz: [0, 0, 0.025]}
  clamp: {box: [0.02, 0.1, 0.05], mount: work, xyz: [0, 0, 0.05]}
programs:
  arm: [{follow: {frame: work, points: [[-0.1, 0, 0.027], [0.1, 0, 0.027]]}}]
