<?xml version="1.0"?>
<!--
  A positioner with one upright axis. It is no vendor's product: its sizes, masses, inertias and drive are estimated.
  The origin of `plate` is the middle of its top face.
-->
<robot name="turntable">
  <workcell kind="arm" summary="A positioner: a plate 0.9 m across that turns at 90°/s, 250 kg payload"
            payload="250" estimates="masses, inertias and limits"/>

  <link name="base_link">
    <inertial>
      <origin xyz="0.01 0 0.21"/>
      <mass value="140"/>
      <inertia ixx="5.2" iyy="5.4" izz="4.3" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.015"/>
      <geometry><box size="0.6 0.6 0.03"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.265"/>
      <geometry><cylinder radius="0.23" length="0.47"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.31 0 0.28"/>
      <geometry><box size="0.22 0.16 0.16"/></geometry>
    </collision>
  </link>

  <joint name="turn" type="revolute">
    <parent link="base_link"/>
    <child link="plate"/>
    <origin xyz="0 0 0.54"/>
    <axis xyz="0 0 1"/>
    <limit lower="-12.6" upper="12.6" velocity="1.5708" effort="400"/>
  </joint>

  <link name="plate">
    <inertial>
      <origin xyz="0 0 -0.015"/>
      <mass value="50"/>
      <inertia ixx="2.535" iyy="2.535" izz="5.063" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/plate.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.015"/>
      <geometry><cylinder radius="0.45" length="0.03"/></geometry>
    </collision>
  </link>
</robot>
