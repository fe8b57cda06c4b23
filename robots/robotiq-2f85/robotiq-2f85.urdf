<?xml version="1.0"?>
<!--
  Robotiq 2F-85. Stroke, force, speed and total mass are Robotiq's; the linkage and the link masses are
  from PickNik's description. Centres of mass, inertia tensors, joint speed and effort, and the collision
  shapes are estimated. Two figures differ from that description, so that Robotiq's hold: the base is 4.3
  g heavier, for a total of 0.925 kg, and each fingertip's pivot is 0.7 mm farther out, so that pads which
  open to 85 mm meet at 0.7929 rad.
-->
<robot name="robotiq-2f85">
  <workcell kind="tool" summary="Robotiq 2F-85: two-finger gripper, 85 mm stroke, 235 N">
    <gripper force="235" speed="0.15"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.0362"/>
      <mass value="0.6673"/>
      <inertia ixx="0.000568" iyy="0.000502" izz="0.000495" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.015"/>
      <geometry><cylinder radius="0.0375" length="0.03"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.051"/>
      <geometry><box size="0.06 0.075 0.042"/></geometry>
    </collision>
  </link>

  <joint name="tcp_mount" type="fixed">
    <parent link="base_link"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.145"/>
  </joint>

  <link name="tcp"/>

  <joint name="left_knuckle_joint" type="revolute">
    <parent link="base_link"/>
    <child link="left_knuckle"/>
    <origin xyz="0 0.0306 0.0549"/>
    <axis xyz="1 0 0"/>
    <limit lower="0" upper="0.8" velocity="1.5" effort="25"/>
  </joint>

  <link name="left_knuckle">
    <inertial>
      <origin xyz="0 0.0158 -0.002"/>
      <mass value="0.01385"/>
      <inertia ixx="0.00000131" iyy="0.00000054" izz="0.00000152" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/knuckle.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.01575 -0.002"/>
      <geometry><box size="0.018 0.0315 0.012"/></geometry>
    </collision>
  </link>

  <joint name="left_finger_joint" type="fixed">
    <parent link="left_knuckle"/>
    <child link="left_finger"/>
    <origin xyz="0 0.0315 -0.0038"/>
  </joint>

  <link name="left_finger">
    <inertial>
      <origin xyz="0 0.0035 0.023"/>
      <mass value="0.0426"/>
      <inertia ixx="0.0000127" iyy="0.0000145" izz="0.00000339" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/finger.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.0035 0.023"/>
      <geometry><box size="0.027 0.015 0.058"/></geometry>
    </collision>
  </link>

  <joint name="left_fingertip_joint" type="revolute">
    <parent link="left_finger"/>
    <child link="left_fingertip"/>
    <origin xyz="0 0.0056 0.0479"/>
    <axis xyz="1 0 0"/>
    <limit lower="-0.8" upper="0" velocity="1.5" effort="25"/>
    <mimic joint="left_knuckle_joint" multiplier="-1"/>
  </joint>

  <link name="left_fingertip">
    <inertial>
      <origin xyz="0 -0.0143 0.0169"/>
      <mass value="0.0427"/>
      <inertia ixx="0.0000139" iyy="0.0000118" izz="0.00000457" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/fingertip.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.02145 0.0318"/>
      <geometry><box size="0.022 0.0075 0.037"/></geometry>
    </collision>
  </link>

  <joint name="left_inner_knuckle_joint" type="revolute">
    <parent link="base_link"/>
    <child link="left_inner_knuckle"/>
    <origin xyz="0 0.0127 0.0614"/>
    <axis xyz="1 0 0"/>
    <limit lower="0" upper="0.8" velocity="1.5" effort="25"/>
    <mimic joint="left_knuckle_joint" multiplier="1"/>
  </joint>

  <!-- The inner knuckles have no collision shape, so that only the pads touch a gripped part. -->
  <link name="left_inner_knuckle">
    <inertial>
      <origin xyz="0 0.0186 0.0221"/>
      <mass value="0.0297"/>
      <inertia ixx="0.00000822" iyy="0.00000785" izz="0.00000644" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/inner_knuckle.obj"/></geometry>
    </visual>
  </link>

  <joint name="right_knuckle_joint" type="revolute">
    <parent link="base_link"/>
    <child link="right_knuckle"/>
    <origin xyz="0 -0.0306 0.0549"/>
    <axis xyz="1 0 0"/>
    <limit lower="-0.8" upper="0" velocity="1.5" effort="25"/>
    <mimic joint="left_knuckle_joint" multiplier="-1"/>
  </joint>

  <link name="right_knuckle">
    <inertial>
      <origin xyz="0 -0.0158 -0.002"/>
      <mass value="0.01385"/>
      <inertia ixx="0.00000131" iyy="0.00000054" izz="0.00000152" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 3.1415926535897931"/>
      <geometry><mesh filename="meshes/knuckle.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.01575 -0.002"/>
      <geometry><box size="0.018 0.0315 0.012"/></geometry>
    </collision>
  </link>

  <joint name="right_finger_joint" type="fixed">
    <parent link="right_knuckle"/>
    <child link="right_finger"/>
    <origin xyz="0 -0.0315 -0.0038"/>
  </joint>

  <link name="right_finger">
    <inertial>
      <origin xyz="0 -0.0035 0.023"/>
      <mass value="0.0426"/>
      <inertia ixx="0.0000127" iyy="0.0000145" izz="0.00000339" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 3.1415926535897931"/>
      <geometry><mesh filename="meshes/finger.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.0035 0.023"/>
      <geometry><box size="0.027 0.015 0.058"/></geometry>
    </collision>
  </link>

  <joint name="right_fingertip_joint" type="revolute">
    <parent link="right_finger"/>
    <child link="right_fingertip"/>
    <origin xyz="0 -0.0056 0.0479"/>
    <axis xyz="1 0 0"/>
    <limit lower="0" upper="0.8" velocity="1.5" effort="25"/>
    <mimic joint="left_knuckle_joint" multiplier="1"/>
  </joint>

  <link name="right_fingertip">
    <inertial>
      <origin xyz="0 0.0143 0.0169"/>
      <mass value="0.0427"/>
      <inertia ixx="0.0000139" iyy="0.0000118" izz="0.00000457" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 3.1415926535897931"/>
      <geometry><mesh filename="meshes/fingertip.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.02145 0.0318"/>
      <geometry><box size="0.022 0.0075 0.037"/></geometry>
    </collision>
  </link>

  <joint name="right_inner_knuckle_joint" type="revolute">
    <parent link="base_link"/>
    <child link="right_inner_knuckle"/>
    <origin xyz="0 -0.0127 0.0614"/>
    <axis xyz="1 0 0"/>
    <limit lower="-0.8" upper="0" velocity="1.5" effort="25"/>
    <mimic joint="left_knuckle_joint" multiplier="-1"/>
  </joint>

  <link name="right_inner_knuckle">
    <inertial>
      <origin xyz="0 -0.0186 0.0221"/>
      <mass value="0.0297"/>
      <inertia ixx="0.00000822" iyy="0.00000785" izz="0.00000644" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 3.1415926535897931"/>
      <geometry><mesh filename="meshes/inner_knuckle.obj"/></geometry>
    </visual>
  </link>
</robot>
