# right: pass
# No move takes the tool over the top.
format: 1
robots:
  arm: {model: irb1600, tool: vacuum}
objects:
  x: {box: [0.1, 0.1, 0.1], xyz: [5, 5, 0.05]}
programs:
  arm:
    - move: {to: {xyz: [0.9, 0, 0.7], rpy: [180 deg, 0, 0]}}
    - move: {to: {xyz: [-0.663654, 0.607917, 0.7], rpy: [180 deg, 0, 1]}}
    - move: {to: {xyz: [-0.663654, -0.607917, 0.7], rpy: [180 deg, 0, -2]}}
    - move: {to: {xyz: [0.0636635, 0.897745, 0.7], rpy: [180 deg, 0, 3]}}
    - move: {to: {xyz: [0.0636635, -0.897745, 0.7], rpy: [180 deg, 0, 0]}}
    - move: {to: {xyz: [-0.848, 0.301489, 0.7], rpy: [180 deg, 0, 2]}}
    - move: {to: {xyz: [0.9, 0, 0.7], rpy: [180 deg, 0, 0]}}
expect: [{signal: arm/tcp/z, between: [0.3, 1.2], from: 4}]
