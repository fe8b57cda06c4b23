# right: pass
# check: s["warnings"] == []
# The arm turns the handle about the hinge by 60° and back, with no `allow`.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  cupboard: {model: models/cupboard.urdf, xyz: [1.35, 0, 0], passive: [hinge]}
programs:
  arm:
    - move: {to: {frame: cupboard/handle, xyz: [-0.1, 0, 0], rpy: [0, 90 deg, 0]}}
    - move_l: {to: {frame: cupboard/handle, rpy: [0, 90 deg, 0]}, speed: 0.1}
    - grip: 80
    - move_c: {via: {frame: cupboard/door, xyz: [-0.276962, -0.359711, 0.2]},
               to: {frame: cupboard/door, xyz: [-0.419711, -0.173038, 0.2], rpy: [0, 90 deg, -60 deg]}, duration: 3}
    - set: open
    - move_c: {via: {frame: cupboard/door, xyz: [0.173038, -0.419711, 0.2]},
               to: {frame: cupboard/door, xyz: [0.359711, -0.276962, 0.2], rpy: [0, 90 deg, 60 deg]}, duration: 3}
    - release
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
  cupboard: [{wait_for: open}]
expect:
  - {signal: cupboard/hinge/q, between: [-0.1 deg, 60.5 deg]}
  - {signal: cupboard/hinge/q, between: [-0.1 deg, 0.5 deg], at_end: true}
  - {signal: cupboard/hinge/tau, between: [0, 0]}
