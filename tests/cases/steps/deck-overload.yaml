# right: fail overload
# 150 kg on a base rated for 100.
format: 1
robots:
  husky: {model: husky}
objects:
  load: {box: [0.3, 0.3, 0.2], mass: 150, frame: husky/deck, xyz: [0, 0, 0.1]}
programs:
  husky:
    - drive: [1, 0]
