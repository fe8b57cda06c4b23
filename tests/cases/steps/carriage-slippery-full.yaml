# right: fail part lost
# A slippery part is left behind.
format: 1
robots:
  rail: rail
objects:
  load: {box: [0.1, 0.1, 0.1], mass: 2, frame: rail/carriage, xyz: [0, 0, 0.05], friction: 0.01}
programs:
  rail:
    - move_j: {joints: [1.5], duration: 1.5}
    - wait: 1
