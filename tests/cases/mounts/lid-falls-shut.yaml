# right: pass
# No drive and no program: the lid falls onto its stop, and a block that is dropped on it is no collision.
format: 1
duration: 2
robots:
  chest: {model: models/chest.urdf, passive: [hinge], start: [60 deg]}
objects:
  block: {box: [0.05, 0.05, 0.05], xyz: [-0.2, 0.1, 3.5], mass: 0.1}
expect:
  - {signal: chest/hinge/q, between: [-0.1 deg, 0.1 deg], at_end: true}
  - {object: block, resting_on: chest/lid}
