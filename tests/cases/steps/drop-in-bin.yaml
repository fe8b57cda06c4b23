# right: pass
# Two parts are dropped in a bin.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
  b2: {box: [0.05, 0.05, 0.05], xyz: [1, 0, 0.525], mass: 0.2}
  bin: {asset: bin, size: [0.5, 0.5, 0.3], xyz: [0.3, 1, 0]}
programs:
  arm:
    - pick: block
    - move: {to: {xyz: [0.3, 1, 0.4], rpy: [180 deg, 0, 0]}}
    - release
    - pick: b2
    - move: {to: {xyz: [0.3, 1, 0.4], rpy: [180 deg, 0, 0]}}
    - release
    - wait: 1
expect: [{object: block, inside: bin}, {object: b2, inside: bin}]
