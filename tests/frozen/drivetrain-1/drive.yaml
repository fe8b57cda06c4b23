# Every key of format 1, for the built-in ur20. The numbers are made up.
format: 1
joints:
  shoulder_pan:
    friction: 40
    damping: 60
    rotor_inertia: 4.5
    gear_ratio: 120
    efficiency: 80%
    rated_torque: 300
    torque_curve: [[0, 700], [60 deg/s, 700], [110 deg/s, 200]]
    torque_offset: -1.5
  elbow:
    gear_ratio: 100
    efficiency: 0.75
    motor: {rotor_inertia: 0.0002, rated_torque: 2, torque_curve: [[0, 5], [100, 5], [200, 2]]}
  wrist_3:
    friction: 3 Nm
    coupling: {joint: wrist_2, ratio: -1, friction: 2, damping: 1.5, rotor_inertia: 0.25}
payload: {link: tool0, mass: 2.5, com: [0, 0.01, 0.08], inertia: [0.01, 0.02, 0.02, 0.001, 0, 0]}
links:
  wrist_1_link: {mass: 2.75, com: [0, 0, 0.02], inertia: [0.005, 0.005, 0.004, 0, 0, 0]}
