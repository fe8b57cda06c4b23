# right: fail overload
# check: "'weight'" in s["failure"]["message"] and "'eye'" in s["failure"]["message"]
format: 1
duration: 0.1
robots:
  arm: {model: ur3, tool: robotiq-2f85}
objects:
  weight: {box: [0.1, 0.1, 0.1], mount: arm/tcp, mass: 1.5}
devices:
  eye: {type: part_sensor, mount: arm/tcp, mass: 0.7}
