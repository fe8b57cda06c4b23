# right: fail part lost
# A slippery load slides off.
format: 1
robots:
  husky: {model: husky}
objects:
  load: {box: [0.1, 0.1, 0.1], mass: 2, frame: husky/deck, xyz: [0, 0, 0.05], friction: 0.01}
programs:
  husky:
    - drive: [3, 0]
