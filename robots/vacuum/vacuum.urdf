<?xml version="1.0"?>
<!-- One suction cup on an ejector. It is no vendor's product: its sizes, masses and inertias are estimated. -->
<robot name="vacuum">
  <workcell kind="tool" summary="A suction cup, 40 mm across unless the scene sizes it"
            estimates="mass and inertia"/>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.03"/>
      <mass value="0.58"/>
      <inertia ixx="0.000407" iyy="0.00043" izz="0.000219" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0275"/>
      <geometry><cylinder radius="0.0315" length="0.055"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.07475"/>
      <geometry><cylinder radius="0.011" length="0.0395"/></geometry>
    </collision>
  </link>

  <joint name="cup_mount" type="fixed">
    <parent link="base_link"/>
    <child link="cup"/>
    <origin xyz="0 0 0.1095"/>
  </joint>

  <link name="cup">
    <inertial>
      <origin xyz="0 0 -0.0075"/>
      <mass value="0.02"/>
      <inertia ixx="0.00000188" iyy="0.00000188" izz="0.000003" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/cup.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.0075"/>
      <geometry><cylinder radius="0.02" length="0.015"/></geometry>
    </collision>
  </link>

  <joint name="tcp_mount" type="fixed">
    <parent link="base_link"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.1095"/>
  </joint>

  <link name="tcp"/>
</robot>
