# right: pass
# check: dist(s["objects"]["billet"]["xyz"], [1.35, 0, 1.275]) < 0.001
# It clamps and cuts where the rail has taken it.
format: 1
robots: {rail: {model: rail, limits: {acceleration: 0.5}}}
devices:
  cnc: {type: machine, mount: rail/carriage, cycle_time: 0.5}
objects:
  billet: {box: [0.08, 0.08, 0.06], frame: cnc/fixture, xyz: [0, 0, 0.03], mass: 2}
programs:
  rail: [{move_j: {joints: [1]}}, {set: cnc/clamp}, {wait_for: cnc/clamped}, {set: cnc/start}, {wait_for: cnc/done}, {set: cnc/open},
         {wait_for: cnc/opened}]
