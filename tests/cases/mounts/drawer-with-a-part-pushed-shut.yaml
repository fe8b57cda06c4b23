# right: pass
# check: not any("took hold" in warning or "effort limit" in warning for warning in s["warnings"])
# The tool goes where the open drawer and its part now are, as they move away with it.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  chest: {model: ../jobs/models/drawer.urdf, xyz: [1.35, 0, 0], passive: [slide], start: {slide: 0.3}}
objects:
  part: {box: [0.05, 0.05, 0.05], frame: chest/drawer, xyz: [0.05, 0, 0.1], mass: 0.2}
programs:
  arm:
    - move: {to: {frame: chest/handle, xyz: [-0.1, 0, 0], rpy: [90 deg, 0, 90 deg]}}
    - move_l: {to: {frame: chest/handle, rpy: [90 deg, 0, 90 deg]}, speed: 0.1}
    - grip: 60
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.29]}, speed: 0.15}
    - release
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.08]}}
    - pick: part
expect: [{signal: chest/slide/q, between: [0.005, 0.015], at_end: true}]
