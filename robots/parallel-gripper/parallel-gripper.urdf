<?xml version="1.0"?>
<!--
  The gripper of Udacity's RoboND kinematics project, which gives the sizes of the body and fingers, the
  stroke, force and speed. The adapter, masses and inertia tensors are estimated. The driven joint moves
  both fingers, so its effort is twice the force on a pad.
-->
<robot name="parallel-gripper">
  <workcell kind="tool" summary="Two sliding fingers, 140 mm stroke, 100 N"
            estimates="masses and inertias">
    <gripper force="100" speed="0.05"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.128"/>
      <mass value="4"/>
      <inertia ixx="0.0246" iyy="0.0161" izz="0.0149" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.035"/>
      <geometry><cylinder radius="0.05" length="0.07"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.145"/>
      <geometry><box size="0.1 0.2 0.15"/></geometry>
    </collision>
  </link>

  <joint name="tcp_mount" type="fixed">
    <parent link="base_link"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.31"/>
  </joint>

  <link name="tcp"/>

  <joint name="left_finger_joint" type="prismatic">
    <parent link="base_link"/>
    <child link="left_finger"/>
    <origin xyz="0 0.07 0.22"/>
    <axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.07" velocity="0.05" effort="200"/>
  </joint>

  <link name="left_finger">
    <inertial>
      <origin xyz="0 0.0125 0.075"/>
      <mass value="0.4"/>
      <inertia ixx="0.000771" iyy="0.000833" izz="0.000104" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/finger.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.0125 0.075"/>
      <geometry><box size="0.05 0.025 0.15"/></geometry>
    </collision>
  </link>

  <joint name="right_finger_joint" type="prismatic">
    <parent link="base_link"/>
    <child link="right_finger"/>
    <origin xyz="0 -0.07 0.22"/>
    <axis xyz="0 1 0"/>
    <limit lower="0" upper="0.07" velocity="0.05" effort="200"/>
    <mimic joint="left_finger_joint" multiplier="1"/>
  </joint>

  <link name="right_finger">
    <inertial>
      <origin xyz="0 -0.0125 0.075"/>
      <mass value="0.4"/>
      <inertia ixx="0.000771" iyy="0.000833" izz="0.000104" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 3.1415926535897931"/>
      <geometry><mesh filename="meshes/finger.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.0125 0.075"/>
      <geometry><box size="0.05 0.025 0.15"/></geometry>
    </collision>
  </link>
</robot>
