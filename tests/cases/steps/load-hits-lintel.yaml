# right: fail collision
# The load is too tall for an unmapped bar.
format: 1
robots:
  husky: {model: husky, drive: {lidar: {link: base_link, xyz: [0, 0, 0.1]}, unmapped: [bar]}}
objects:
  load: {box: [0.2, 0.2, 0.4], mass: 2, frame: husky/deck, xyz: [0, 0, 0.2]}
  bar: {box: [0.1, 2, 0.1], xyz: [1.5, 0, 0.7]}
programs:
  husky:
    - drive: [3, 0]
