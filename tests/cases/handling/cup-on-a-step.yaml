# right: pass
# The cup goes on the flat over the centre of mass, which is not the highest.
format: 1
robots:
  arm: {model: irb1600, tool: vacuum}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  l: {mass: 0.5, xyz: [0.9, -0.2, 0.5], parts: [{box: [0.2, 0.1, 0.02], xyz: [0, 0, 0.01]}, {box: [0.02, 0.1, 0.04], xyz: [0.09, 0, 0.04]}]}
programs:
  arm:
    - pick: l
    - place: {at: {xyz: [0.9, 0.3, 0.5]}}
