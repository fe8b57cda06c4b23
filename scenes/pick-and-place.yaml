format: 1
name: Pick and place
description: A UR20 takes a block from a table and sets it on a Husky

robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  husky: {model: husky, xyz: [0, 1.25, 0]}

objects:
  pedestal: {asset: pedestal}
  table: {asset: table, xyz: [1.15, -0.2, 0]}
  block: {box: [55 mm, 55 mm, 75 mm], xyz: [1.05, -0.3, 0.7875], mass: 0.5, color: "#d9534f"}

  # The rest of the factory corner.
  pallet: {asset: pallet, xyz: [-1.45, -0.75, 0], rpy: [0, 0, 90 deg]}
  crate1: {asset: crate, frame: pallet, xyz: [-0.3, -0.2, 0.144]}
  crate2: {asset: crate, frame: pallet, xyz: [0.3, -0.2, 0.144]}
  crate3: {asset: crate, frame: pallet, xyz: [0.3, 0.2, 0.144]}
  crate4: {asset: crate, frame: pallet, xyz: [0.3, 0.2, 0.464]}
  cabinet: {asset: cabinet, xyz: [-1.7, 0.6, 0]}
  fence1: {asset: fence, xyz: [-1.2, -1.7, 0]}
  fence2: {asset: fence, xyz: [0.8, -1.7, 0]}
  fence3: {asset: fence, xyz: [-2.23, -0.7, 0], rpy: [0, 0, 90 deg]}
  fence4: {asset: fence, xyz: [-2.23, 1.3, 0], rpy: [0, 0, 90 deg]}

view: {target: [0.4, 0.3, 0.85], distance: 3.4, azimuth: 38 deg, elevation: 22 deg}

programs:
  arm:
    # Hover, descend, grip and lift. The pads take the block a little above its middle.
    - move_j: {to: {frame: block, xyz: [0, 0, 0.16], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {frame: block, xyz: [0, 0, 5 mm], rpy: [180 deg, 0, 0]}, speed: 0.2}
    - grip: {force: 60}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.2]}, speed: 0.3, blend: 0.08}
    # Swing to the Husky, and set the block on its deck.
    - move_j: {to: {frame: husky/deck, xyz: [0, 0, 0.25], rpy: [180 deg, 0, 90 deg]}, blend: 0.08}
    - move_l: {to: {frame: husky/deck, xyz: [0, 0, 42.6 mm], rpy: [180 deg, 0, 90 deg]}, speed: 0.2}
    - release
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.2]}, speed: 0.3, blend: 0.08}
    - move_j: {joints: [0, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg]}

expect:
  - {object: block, at: {frame: husky/deck, xyz: [0, 0, 37.5 mm]}, within: 1 mm}
  - {object: block, resting_on: husky}
