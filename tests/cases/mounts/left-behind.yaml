# right: pass
# check: any("'jig'" in warning and "'mount'" in warning for warning in s["warnings"]) and len(s["warnings"]) == 1
# check: dist(s["objects"]["jig"]["xyz"], [0.3, 0, 0.6]) < 1e-9
format: 1
robots: {table: turntable}
objects:
  jig: {box: [0.05, 0.05, 0.05], frame: table/plate, xyz: [0.3, 0, 0.06]}
  post: {box: [0.05, 0.05, 0.5], frame: table, xyz: [1, 0, 0.25]}
programs: {table: [{move_j: {joints: [90 deg]}}]}
