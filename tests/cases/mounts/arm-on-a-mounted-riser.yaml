# right: pass
# check: s["warnings"] == [] and abs(s["objects"]["flag"]["xyz"][0] - 1) < 0.7
# The arm stands on a riser that is mounted on a base, and both go along.
format: 1
robots:
  r: husky
  arm: {model: ur3, frame: riser, xyz: [0, 0, 0.1]}
objects:
  riser: {box: [0.2, 0.2, 0.2], mount: r/base_link, xyz: [0, 0, 0.466], mass: 5}
  flag: {sphere: 0.02, mount: arm/tcp, xyz: [0, 0, 0.02], mass: 0.1}
programs: {r: [{drive: [1, 0]}, {wait: 1}]}
expect: [{object: arm, at: {xyz: [1, 0, 0.566]}, within: 10 mm}]
