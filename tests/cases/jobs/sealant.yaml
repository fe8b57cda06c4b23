# right: pass
format: 1
name: Sealant bead round two gearbox housings
params: {a: 90 mm, b: 60 mm, r: 15 mm, z: 32 mm, v: 80 mm/s, d: r * (1 - sqrt(0.5))}
robots:
  arm: {model: irb1600, tool: {length: 0.2, mass: 1.5}}
objects:
  bench: {box: [0.6, 1, 0.5], xyz: [0.9, 0, 0.25]}
  housing: {box: [0.2, 0.14, 0.06], xyz: [0.9, -0.15, 0.53], copies: {count: [1, 2], pitch: [0, 0.3, 0]}}
routines:
  bead:
    args: [work]
    steps:
      - move: {to: {frame: work, xyz: [0, -b, z + 40 mm], rpy: [180 deg, 0, 0]}}
      - move_l: {to: {frame: work, xyz: [0, -b, z], rpy: [180 deg, 0, 0]}, speed: 0.1}
      - set: gun
      - follow:
          frame: work
          speed: v
          points: [[0, -b, z], [a - r, -b, z], [a - d, -b + d, z], [a, -b + r, z], [a, b - r, z], [a - d, b - d, z], [a - r, b, z],
                   [-a + r, b, z], [-a + d, b - d, z], [-a, b - r, z], [-a, -b + r, z], [-a + d, -b + d, z], [-a + r, -b, z], [0, -b, z]]
      - set: {signal: gun, value: false}
      - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.05]}}
      - set: {signal: beads, value: signal(beads) + 1}
programs:
  arm:
    - for: {each: h, in: "housing*", steps: [call: {routine: bead, with: {work: h}}]}
expect:
  - {signal: arm/pen/error, between: [0, 0.3 mm]}
  - {signal: arm/tcp/speed, between: [0.98 * v, 1.02 * v], from: 3.5, to: 7}
  - {signal: beads, between: [2, 2], at_end: true}
  - {cycle_time: {max: 22 s}}
