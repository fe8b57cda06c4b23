# right: pass
# A held block is set down by feel.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
programs:
  arm:
    - pick: block
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.3]}, until_contact: 10, speed: 0.03}
    - release
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.15]}}
