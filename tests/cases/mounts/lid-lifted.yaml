# right: pass
# The lid is held up against its weight.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  chest: {model: models/chest.urdf, xyz: [1.3, 0, 0], passive: [hinge]}
programs:
  arm:
    - move: {to: {frame: chest/lid, xyz: [-0.35, 0, 0.15], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {frame: chest/lid, xyz: [-0.35, 0, 0.05], rpy: [180 deg, 0, 0]}, speed: 0.1}
    - grip: 80
    - move_c: {via: {frame: chest/lid, xyz: [-0.311791, 0, 0.166692]},
               to: {frame: chest/lid, xyz: [-0.235976, 0, 0.263278], rpy: [180 deg, 40 deg, 0]}, speed: 0.15}
    - wait: 1
expect: [{signal: chest/hinge/q, between: [39.5 deg, 40.5 deg], at_end: true}]
