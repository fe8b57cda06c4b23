# right: pass
format: 1
name: A cart with a tray is loaded and drives off
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  cart: {model: husky, xyz: [0, 1.2, 0]}
objects:
  pedestal: {asset: pedestal}
  table: {asset: table, xyz: [1.15, -0.2, 0]}
  tray: {box: [0.4, 0.3, 0.02], mount: cart/deck, xyz: [0, 0, 0.01], mass: 2}
  casting: {box: [60 mm, 60 mm, 80 mm], mass: 2, xyz: [1.0, -0.3, 0.79], copies: {count: [1, 3], pitch: [0, 0.16, 0]}}
devices:
  aboard: {type: part_sensor, mount: tray, xyz: [0, 0, 0.06], size: [0.4, 0.3, 0.1]}
patterns:
  seats: {frame: tray, xyz: [-0.13, 0, 0.05], count: 3, pitch: [0.13, 0, 0]}
programs:
  arm:
    - for: {each: s, in: seats, steps: [pick: {any: "casting*"}, place: {at: {frame: s}}]}
    - move: {joints: [0, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg]}
    - set: loaded
  cart:
    - wait_for: loaded
    - wait_for: aboard/present
    - drive: {to: [3, 2.2], heading: 90 deg}
expect:
  - {object: cart, at: {xyz: [3, 2.2, 0], rpy: [0, 0, 90 deg]}, within: 10 mm}
  - {object: "casting*", fills: seats, within: 3 mm}
  - {object: "casting*", resting_on: tray}
  - {cycle_time: {max: 35 s}}
