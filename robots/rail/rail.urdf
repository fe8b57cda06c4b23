<?xml version="1.0"?>
<!--
  A floor track that carries an arm. It is no vendor's product: its sizes, masses, inertias and drive are estimated.
  The origin of `carriage` is the middle of the top of its plate.
-->
<robot name="rail">
  <workcell kind="arm" summary="A floor track for an arm: 3.2 m of travel at 1.5 m/s"
            estimates="masses, inertias and limits"/>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.1"/>
      <mass value="700"/>
      <inertia ixx="30.9" iyy="1030" izz="1060" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.02"/>
      <geometry><box size="4.2 0.8 0.04"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.126"/>
      <geometry><box size="4.2 0.6 0.172"/></geometry>
    </collision>
    <collision>
      <origin xyz="2.05 0 0.251"/>
      <geometry><box size="0.1 0.6 0.078"/></geometry>
    </collision>
    <collision>
      <origin xyz="-2.05 0 0.251"/>
      <geometry><box size="0.1 0.6 0.078"/></geometry>
    </collision>
  </link>

  <joint name="travel" type="prismatic">
    <parent link="base_link"/>
    <child link="carriage"/>
    <origin xyz="0 0 0.295"/>
    <axis xyz="1 0 0"/>
    <limit lower="-1.6" upper="1.6" velocity="1.5" effort="6000"/>
  </joint>

  <link name="carriage">
    <inertial>
      <origin xyz="0 0 -0.035"/>
      <mass value="120"/>
      <inertia ixx="5.69" iyy="5.69" izz="11.2" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/carriage.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.025"/>
      <geometry><box size="0.75 0.75 0.05"/></geometry>
    </collision>
  </link>
</robot>
