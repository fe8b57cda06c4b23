<?xml version="1.0"?>
<!--
  A small vertical machining centre. It is no vendor's product: its sizes, masses, inertias and door drive are estimated.
  The origin is on the floor under the middle of the front face, and the door faces -x.
-->
<robot name="machining-centre">
  <workcell kind="device" summary="A machining centre with a sliding door and a fixture plate"/>

  <link name="base_link">
    <inertial>
      <origin xyz="0.7 0 0.8"/>
      <mass value="2500"/>
      <inertia ixx="1430" iyy="1030" izz="1100" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <!-- Bed, roof and back -->
    <collision>
      <origin xyz="0.65 0 0.4"/>
      <geometry><box size="1.3 1.9 0.8"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.65 0 2.025"/>
      <geometry><box size="1.3 1.9 0.15"/></geometry>
    </collision>
    <collision>
      <origin xyz="1.275 0 1.375"/>
      <geometry><box size="0.05 1.8 1.15"/></geometry>
    </collision>
    <!-- Sides, and the front on each side of the opening -->
    <collision>
      <origin xyz="0.65 0.925 1.375"/>
      <geometry><box size="1.3 0.05 1.15"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.65 -0.925 1.375"/>
      <geometry><box size="1.3 0.05 1.15"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.025 0.675 1.375"/>
      <geometry><box size="0.05 0.45 1.15"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.025 -0.675 1.375"/>
      <geometry><box size="0.05 0.45 1.15"/></geometry>
    </collision>
    <!-- Table and fixture plate -->
    <collision>
      <origin xyz="0.425 0 0.85"/>
      <geometry><box size="0.55 0.8 0.1"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.35 0 0.925"/>
      <geometry><box size="0.2 0.2 0.05"/></geometry>
    </collision>
    <!-- Column, head and spindle -->
    <collision>
      <origin xyz="1.1425 0 1.375"/>
      <geometry><box size="0.215 0.5 1.15"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.915 0 1.725"/>
      <geometry><box size="0.27 0.28 0.35"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.89 0 1.45"/>
      <geometry><cylinder radius="0.07" length="0.2"/></geometry>
    </collision>
    <!-- Door track and control panel -->
    <collision>
      <origin xyz="-0.025 0.46 2.0075"/>
      <geometry><box size="0.05 1.88 0.045"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.04 -0.72 1.4"/>
      <geometry><box size="0.08 0.36 0.56"/></geometry>
    </collision>
  </link>

  <joint name="fixture_mount" type="fixed">
    <parent link="base_link"/>
    <child link="fixture"/>
    <origin xyz="0.35 0 0.95"/>
  </joint>

  <link name="fixture"/>

  <joint name="door" type="prismatic">
    <parent link="base_link"/>
    <child link="door"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 1 0"/>
    <limit lower="0" upper="0.92" velocity="0.8" effort="150"/>
  </joint>

  <link name="door">
    <inertial>
      <origin xyz="-0.025 0 1.38"/>
      <mass value="25"/>
      <inertia ixx="4.76" iyy="3" izz="1.77" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/door.obj"/></geometry>
    </visual>
    <visual>
      <origin xyz="-0.025 0 1.42"/>
      <geometry><box size="0.008 0.68 0.84"/></geometry>
      <material name="window"><color rgba="0.65 0.8 0.9 0.25"/></material>
    </visual>
    <collision>
      <origin xyz="-0.025 0 1.38"/>
      <geometry><box size="0.03 0.92 1.2"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.06 -0.4 1.35"/>
      <geometry><box size="0.04 0.02 0.4"/></geometry>
    </collision>
  </link>
</robot>
