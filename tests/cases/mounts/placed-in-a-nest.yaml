# right: pass
# A part is set between the walls of a mounted nest, is turned in it, and is picked out again.
format: 1
robots:
  arm: {model: irb1600, tool: robotiq-2f85}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  bench: {box: [0.5, 0.4, 0.5], xyz: [0.3, -0.9, 0.25]}
  raw: {box: [50 mm, 50 mm, 80 mm], mass: 1, xyz: [0.2, -0.9, 0.54]}
  nest:
    mount: table/plate
    xyz: [-0.25, 0, 0]
    mass: 2
    parts:
      - {box: [0.1, 0.1, 0.02], xyz: [0, 0, 0.01]}
      - {box: [0.01, 0.1, 0.02], xyz: [0.0305, 0, 0.03]}
      - {box: [0.01, 0.1, 0.02], xyz: [-0.0305, 0, 0.03]}
programs:
  arm:
    - pick: raw
    - place: {at: {frame: nest, xyz: [0, 0, 0.06], rpy: [0, 0, 0]}}
    - set: index
    - wait_for: indexed
    - pick: raw
    - place: {at: {frame: nest, xyz: [0, 0, 0.06], rpy: [0, 0, 0]}}
  table: [{wait_for: index}, {move_j: {joints: [90 deg]}}, {set: indexed}]
expect:
  - {object: raw, at: {xyz: [0.95, -0.25, 0.6]}, within: 1 mm, resting_on: nest}
