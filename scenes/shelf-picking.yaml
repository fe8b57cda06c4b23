format: 1
name: Shelf picking
description: A KUKA KR210 takes a cylinder from a random shelf cell and drops it in a bin

robots:
  arm: {model: kr210, xyz: [0, 0, 0.2], tool: parallel-gripper}

objects:
  plinth: {box: [1.3, 1.3, 0.2], xyz: [0, 0, 0.1], color: "#4a5058"}
  shelf: {asset: shelving, xyz: [2.7, 0, 0]}
  bin: {asset: bin, xyz: [0, 2.5, 0]}
  target:
    cylinder: {radius: 0.05, length: 0.25}
    xyz: [2.6, {choose: [0.9, 0, -0.9]}, {choose: [0.911, 1.681, 2.445]}]   # --seed picks the cell
    mass: 2
    color: "#2f7fd1"

view: {target: [1.1, 0.8, 1.3], distance: 6.6, azimuth: -155 deg, elevation: 20 deg}

programs:
  arm:
    - pick: {object: target, from: side, force: 100, approach: 0.35, approach_speed: 0.4}
    - move: {to: {frame: bin, xyz: [0, 0, 1.3], rpy: [180 deg, 0, 0]}, clearance: 50 mm, blend: 0.2}
    - move_l: {to: {frame: bin, xyz: [0, 0, 0.75], rpy: [180 deg, 0, 0]}, speed: 0.6}
    - release
    - move_l: {to: {frame: bin, xyz: [0, 0, 1.3], rpy: [180 deg, 0, 0]}, speed: 0.8, blend: 0.2}
    - move: {joints: [0, -0.35, 0.85, 0, -0.5, 0]}

expect:
  - {object: target, inside: bin}
