# right: pass
# The move to the handle must choose a wrist that can make the arc after it.
format: 1
name: Open a wash tank's lid, load a part, close it
params: {R: 0.35, H: 0.64, open: 100 deg}
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  tank: {model: models/wash_tank.urdf, xyz: [1.35, 0, 0], passive: [hinge]}
objects:
  pedestal: {asset: pedestal}
  bench: {box: [0.4, 0.4, 0.55], xyz: [1.0, -0.6, 0.275]}
  part: {box: [40 mm, 40 mm, 60 mm], mass: 0.4, frame: bench, xyz: [0, 0, 0.305]}
routines:
  swing:
    args: [a]
    steps:
      - move: {to: {frame: tank/handle, xyz: [-0.1, 0, 0], rpy: [0, 90 deg, 0]}}
      - move_l: {to: {frame: tank/handle, rpy: [0, 90 deg, 0]}, speed: 0.15}
      - grip: 60
      - move_c:
          via: {frame: tank, xyz: [-R * cos(open/2), 0, H + R * sin(open/2)]}
          to: {frame: tank, xyz: [-R * cos(a), 0, H + R * sin(a)], rpy: [0, 90 deg + a, 0]}
          speed: 0.25
      - release
      - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
programs:
  arm:
    - call: {routine: swing, with: {a: open}}
    - pick: part
    - place: {at: {frame: tank, xyz: [-0.18, 0, 0.58]}}
    - call: {routine: swing, with: {a: 0}}
expect:
  - {signal: tank/hinge/q, between: [-1 deg, 1 deg], at_end: true}
  - {object: part, at: {frame: tank, xyz: [-0.18, 0, 0.58]}, within: 2 mm}
  - {object: part, resting_on: tank}
