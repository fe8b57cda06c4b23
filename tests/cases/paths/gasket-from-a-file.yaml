# right: pass
# check: abs(s["paths"][0]["length"] - (0.32 + 0.02 * 3.14159)) < 0.001 and s["paths"][0]["deviation"] < 0.0001
# check: 0.099 < s["paths"][0]["min_speed"] and s["paths"][0]["max_speed"] < 0.101
# A SCARA lays a bead from a spreadsheet's file, in millimetres with decimal commas.
format: 1
robots:
  arm: {model: scara, tool: {length: 0.12, mass: 0.4}}
objects:
  lid: {box: [0.14, 0.1, 0.04], xyz: [0.4, 0.1, 0.02], rpy: [0, 0, 20 deg]}
  face: {box: [0.13, 0.09, 0.0002], frame: lid, xyz: [0, 0, 0.02]}
programs:
  arm: [{follow: {frame: face, points: models/gasket.csv, speed: 0.1}}]
