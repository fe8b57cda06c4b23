# right: pass
# An arm on a base sets a part in a tray that is mounted beside it, and the base drives off with it.
format: 1
robots:
  r: husky
  arm: {model: ur3, frame: r/base_link, xyz: [0.2, 0, 0.366], tool: robotiq-2f85}
objects:
  tray: {asset: bin, size: [0.25,0.25,0.04], mount: r/base_link, xyz: [-0.15,0,0.366], mass: 1}
  t: {box: [0.2,0.2,0.36], xyz: [0.25,0.5,0.18]}
  part: {box: [0.04,0.04,0.06], xyz: [0.25,0.42,0.39], mass: 0.2}
programs:
  arm: [{pick: part}, {place: {at: {frame: tray, xyz: [0,0,0.032]}}}, {set: go}]
  r: [{wait_for: go}, {drive: {to: [2,0], clearance: 0.02}}]
expect: [{object: part, resting_on: tray}]
