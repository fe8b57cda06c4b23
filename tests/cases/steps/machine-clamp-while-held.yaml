# right: pass
# The clamp closes before the cup lets go.
format: 1
robots:
  arm: {model: irb1600, xyz: [0.04402, 0, 0.295], tool: vacuum, start: [-70 deg, -10 deg, 10 deg, 0, 90 deg, 180 deg]}
objects:
  stand: {box: [0.3, 0.3, 0.7], xyz: [0.2, -1, 0.35]}
  billet: {cylinder: {radius: 40 mm, length: 60 mm}, mass: 2, xyz: [0.2, -1, 0.73]}
devices:
  cnc: {type: machine, xyz: [0.9, 0, 0], cycle_time: 0.5}
programs:
  arm:
    - set: cnc/open
    - pick: billet
    - wait_for: cnc/opened
    - move: {to: {frame: cnc/fixture, xyz: [0, 0, 0.15], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {frame: cnc/fixture, xyz: [0, 0, 0.0605], rpy: [180 deg, 0, 0]}, speed: 0.1}
    - set: cnc/clamp
    - wait_for: cnc/clamped
    - release
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.15]}}
