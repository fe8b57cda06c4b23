# right: pass
# The sensor sees the block only once the arm has carried it there.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.6, 1.2, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.07], xyz: [1, 0.45, 0.535], mass: 0.3}
  housing: {box: [0.05, 0.05, 0.05], mount: arm/tool0, xyz: [0.07, 0, 0.03], mass: 0.2}
devices:
  eye: {type: part_sensor, mount: arm/tcp, xyz: [0, 0, 0.2], size: [0.2, 0.2, 0.2]}
programs:
  arm:
    - move: {to: {xyz: [1, 0.4, 0.75], rpy: [180 deg, 0, 0]}}
    - wait_for: {signal: eye/present, timeout: 0.1}
    - pick: eye/part
    - place: {at: {xyz: [1, -0.3, 0.535]}}
expect:
  - {signal: eye/present, between: [0, 0], to: 0.1}
  - {object: block, at: {xyz: [1, -0.3, 0.535]}, within: 1 mm}
