# right: fail no path
# check: "jig would hit post" in s["failure"]["message"]
# The planner knows the shape of what rides on a link.
format: 1
robots: {table: turntable}
objects:
  jig: {box: [0.4, 0.05, 0.05], mount: table/plate, xyz: [0.45, 0, 0.025]}
  post: {box: [0.05, 0.05, 1], xyz: [0, 0.6, 0.5]}
programs: {table: [{move_j: {joints: [180 deg]}}]}
