format: 1
name: Camera pick
description: A UR20 finds the red block with a camera on its wrist, and sets it on a Husky

robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  husky: {model: husky, xyz: [0, 1.25, 0]}

objects:
  pedestal: {asset: pedestal}
  table: {asset: table, xyz: [1.15, -0.2, 0]}
  block:   # --seed moves and turns it
    box: [55 mm, 55 mm, 75 mm]
    xyz: [{uniform: [1.02, 1.18]}, {uniform: [-0.3, -0.1]}, 0.7875]
    rpy: [0, 0, {uniform: [0, 360 deg]}]
    mass: 0.5
    color: "#d9534f"
  # The others have its shape or its colour, but not both.
  blue: {box: [55 mm, 55 mm, 75 mm], xyz: [{uniform: [1.0, 1.2]}, 0.04, 0.7875], rpy: [0, 0, 0.4], mass: 0.5, color: "#3a6fd8"}
  green: {box: [55 mm, 55 mm, 75 mm], xyz: [1.32, {uniform: [-0.3, -0.1]}, 0.7875], rpy: [0, 0, 1], mass: 0.5, color: "#3fa45b"}
  can: {cylinder: {radius: 30 mm, length: 75 mm}, xyz: [{uniform: [1.0, 1.2]}, -0.44, 0.7875], mass: 0.3, color: "#d9534f"}
  die: {box: [40 mm, 40 mm, 40 mm], xyz: [0.89, {uniform: [-0.3, -0.1]}, 0.77], rpy: [0, 0, 0.6], mass: 0.1, color: "#d9534f"}

devices:
  eye: {type: camera, mount: arm/tool0, xyz: [-90 mm, 0, 40 mm], mass: 75 g, field_of_view: 70 deg, depth_noise: 1 mm}

view: {target: [0.65, 0.3, 0.85], distance: 3.1, azimuth: 20 deg, elevation: 22 deg}

programs:
  arm:
    - move_j: {to: {xyz: [1.1, -0.08, 1.25], rpy: [180 deg, 0, 90 deg]}}
    - locate: {camera: eye, box: [55 mm, 55 mm, 75 mm], color: "#d9534f"}
    - pick: {object: eye/part, force: 60}
    - place: {at: {frame: husky/deck, xyz: [0, 0, 37.5 mm]}}

expect:
  - {object: block, at: {frame: husky/deck, xyz: [0, 0, 37.5 mm]}, within: 1 mm}
  - {object: block, resting_on: husky}
  - {object: blue, stays_within: 1 mm}
  - {object: green, stays_within: 1 mm}
  - {object: can, stays_within: 1 mm}
  - {object: die, stays_within: 1 mm}
