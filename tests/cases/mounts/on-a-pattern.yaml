# right: pass
# check: dist(s["objects"]["pin"]["xyz"], [0, 0.3, 0.56]) < 1e-6 and s["warnings"] == []
format: 1
robots: {table: turntable}
patterns:
  holes: {frame: table/plate, xyz: [0.1, 0, 0], count: 3, pitch: [0.1, 0, 0]}
objects:
  pin: {cylinder: {radius: 0.01, length: 0.04}, mount: holes/2, xyz: [0, 0, 0.02]}
programs: {table: [{move_j: {joints: [90 deg]}}]}
