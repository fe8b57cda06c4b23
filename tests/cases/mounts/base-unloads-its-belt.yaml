# right: pass
# The base drives and turns with a box on its belt, and then runs the box off into a sink, past a beam that rides too.
format: 1
robots: {r: husky}
devices:
  belt: {type: conveyor, mount: r/base_link, xyz: [0, 0, 0.45], size: [1.1, 0.4, 0.05], guides: 0.2, signal: go, mass: 25}
  gate: {type: beam, mount: r/base_link, xyz: [0.4, -0.2, 0.52], rpy: [0, 0, 90 deg], length: 0.4}
  dock: {type: conveyor, xyz: [2, 2.1, 0.445], rpy: [0, 0, 90 deg], size: [1, 0.4, 0.05]}
  out: {type: sink, frame: dock, xyz: [0.3, 0, 0.1]}
objects:
  box: {box: [0.25, 0.15, 0.1], frame: belt, xyz: [0, 0, 0.075], mass: 5}
programs:
  r:
    - drive: {to: [2, 1], heading: 90 deg, clearance: 0.02}
    - set: go
    - wait_for: gate/blocked
    - wait_for: out/count
expect: [{signal: out/count, between: [1, 1], at_end: true}]
