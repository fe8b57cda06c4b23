format: 1
name: SVG drawing
description: A UR3 draws an SVG file on a sheet of paper

robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}

objects:
  table: {asset: table}
  paper: {box: [0.21, 0.297, 2 mm], xyz: [0.11, 0, 0.751], friction: 0.3, color: "#fbfaf5"}

view: {target: [0, 0, 0.86], distance: 1, azimuth: 35 deg, elevation: 34 deg}

programs:
  arm:
    - draw:
        plane: {frame: paper, xyz: [0, 0, 1 mm], rpy: [0, 0, 90 deg]}
        path: drawings/gear.svg
        size: [0.16, 0.16]
        force: 2
        speed: 40 mm/s
    - move: {joints: [0, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg]}

expect:
  - {signal: arm/pen/error, between: [0, 0.3 mm]}
