# right: pass
# check: 0.0495 < s["paths"][0]["min_speed"] and s["paths"][0]["max_speed"] < 0.0505 and s["paths"][0]["deviation"] < 0.0001
format: 1
robots:
  arm:
    model: ur20
    xyz: [0, 0, 0.5]
    tools:
      hand: {model: robotiq-2f85, xyz: [0.06, 0, 0.05], rpy: [0, 45 deg, 0]}
      torch: {length: 0.25, mass: 1, xyz: [-0.04, 0, 0.03], rpy: [0, -45 deg, 0]}
objects:
  bench: {box: [0.5, 0.5, 0.5], xyz: [1, 0, 0.25]}
programs:
  arm: [{follow: {frame: bench, points: [[-0.1, 0, 0.25], [0.1, 0, 0.25]], speed: 0.05, force: 10, tool: torch}}]
