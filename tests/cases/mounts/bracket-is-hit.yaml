# right: fail collision
# check: "mounted on 'table'" in s["failure"]["message"]
# A block falls into the way of a mounted bar after the move is planned.
format: 1
robots: {table: turntable}
objects:
  bar: {box: [0.5, 0.05, 0.05], mount: table/plate, xyz: [0.5, 0, 0.025], mass: 5}
devices:
  feeder: {type: source, xyz: [0, 0.7, 0.5], part: {box: [0.2, 0.2, 1], mass: 5}, count: 1, signal: go}
programs:
  table: [{move_j: {joints: [180 deg]}}]
  feeder: [{wait: 0.1}, {set: go}]
