format: 1
name: Delivery
description: A UR20 loads a Husky, which drives the block across the factory to a bay

robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  husky: {model: husky, xyz: [0, 1.25, 0], drive: {speed: 1.2, acceleration: 0.8}}   # steers by its true pose

objects:
  pedestal: {asset: pedestal}
  table: {asset: table, xyz: [1.15, -0.2, 0]}
  block: {box: [55 mm, 55 mm, 75 mm], xyz: [1.05, -0.3, 0.7875], mass: 0.5, color: "#d9534f"}
  cabinet: {asset: cabinet, xyz: [-1.7, 0.2, 0]}

  # What stands between the arm and the bay.
  fence: {asset: fence, xyz: [2.6, -1.4, 0], rpy: [0, 0, 90 deg], copies: {count: [1, 2], pitch: [0, 2, 0]}}
  pallet: {asset: pallet, xyz: [5.4, 1.6, 0], copies: {count: [1, 3], pitch: [0, 0.9, 0]}}
  crate: {asset: crate, xyz: [5.1, 1.6, 0.144], copies: {count: [2, 3, 2], pitch: [0.6, 0.9, 0.32], skip: [7, 10]}}

  # A painted patch of floor, between two shelves.
  bay: {box: [1.4, 1.1, 1 mm], xyz: [8.2, -0.6, -0.3 mm], color: "#e9b817"}
  rack: {asset: table, xyz: [8.3, -1.8, 0], rpy: [0, 0, 90 deg], copies: {count: [1, 2], pitch: [0, 2.4, 0]}}

view: {target: [4, 0.4, 0.2], distance: 10.4, azimuth: -100 deg, elevation: 36 deg}

programs:
  arm:
    - pick: {object: block, force: 60}
    - place: {at: {frame: husky/deck, xyz: [0, 0, 37.5 mm]}}
    - move: {joints: [0, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg]}
    - set: loaded
  husky:
    - wait_for: loaded
    - drive: {frame: bay, to: [0, 0], heading: 0, clearance: 0.2}

expect:
  - {object: husky, at: {frame: bay, rpy: [0, 0, 0]}, within: 10 mm, within_angle: 1 deg}
  - {object: block, at: {frame: husky/deck, xyz: [0, 0, 37.5 mm]}, within: 2 mm}
  - {object: block, resting_on: husky}
