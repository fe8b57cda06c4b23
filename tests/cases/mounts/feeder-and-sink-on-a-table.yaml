# right: pass
# check: dist(s["objects"]["feeder-1"]["xyz"], [0, 0.3, 0.565]) < 0.001
# The feeder has turned by 90° when it makes its part, and the sink has come round to a part that lies beside the plate.
format: 1
robots: {table: turntable}
objects:
  stand: {box: [0.1, 0.1, 0.3], xyz: [0, -0.7, 0.15]}
  scrap: {box: [0.05, 0.05, 0.05], xyz: [0, -0.7, 0.325], mass: 0.1}
devices:
  feeder: {type: source, mount: table/plate, xyz: [0.3, 0, 0.025], part: {box: [0.05, 0.05, 0.05], mass: 0.1}, signal: go}
  hopper: {type: sink, mount: table/plate, xyz: [-0.7, 0, -0.2], size: [0.1, 0.1, 0.1]}
programs: {table: [{move_j: {joints: [90 deg]}}, {set: go}, {wait: 0.5}]}
expect: [{signal: hopper/count, between: [1, 1], at_end: true}]
