# right: fail
# 2 N cannot hold 3 kg: the block stays on the table.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.1], xyz: [1, 0.3, 0.55], mass: 3}
programs:
  arm:
    - pick: {object: block, force: 2, lift: 20 mm}
