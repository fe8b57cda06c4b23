# right: pass
# check: "falls over" in said
# A tall load falls over on the deck, and stays aboard.
format: 1
robots:
  husky: {model: husky, drive: {acceleration: 4, speed: 1.5}}
objects:
  load: {box: [0.1, 0.1, 0.5], mass: 2, frame: husky/deck, xyz: [0, 0, 0.25]}
programs:
  husky:
    - drive: [3, 0]
    - wait: 1
