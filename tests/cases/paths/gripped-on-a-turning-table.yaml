# right: pass
# The tool keeps pace through a `grip`, and the table plans its move as if the arm were not there.
format: 1
robots:
  arm: {model: irb1600, tool: robotiq-2f85}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects: {part: {box: [0.05,0.05,0.06], frame: table/plate, xyz: [-0.2, 0, 0.03], mass: 0.5}}
programs:
  arm:
    - move: {to: {frame: part, xyz: [0, 0, 0.15], rpy: [180 deg, 0, 180 deg]}, track: table/plate}
    - move_l: {to: {frame: part, xyz: [0,0,0.01], rpy: [180 deg, 0, 180 deg]}, track: table/plate}
    - grip
    - move_l: {to: {frame: arm/tcp, xyz: [0,0,-0.15]}, track: table/plate}
    - move: {to: {xyz: [0.5,0.6,0.9], rpy: [180 deg,0,180 deg]}}
  table: [{move_j: {joints: [180 deg], duration: 8}}]
expect: [{object: part, at: {xyz: [0.5,0.6,0.89]}, within: 2 mm}]
