<?xml version="1.0"?>
<!--
  A small car with Ackermann steering and a motor for each rear wheel. It is this project's own design.
  base_link is on the floor under the middle of the rear axle, with x forward.
-->
<robot name="car">
  <workcell kind="base" summary="Small car: two steered wheels, rear drive, 10 kg payload, 2 m/s"
            payload="10" estimates="masses, inertias and limits">
    <wheel joint="rear_left_wheel_joint"/>
    <wheel joint="rear_right_wheel_joint"/>
    <steering joint="left_steering_joint"/>
    <steering joint="right_steering_joint"/>
    <caster joint="front_left_wheel_joint"/>
    <caster joint="front_right_wheel_joint"/>
  </workcell>

  <material name="paint"><color rgba="0.8 0.22 0.15 1"/></material>
  <material name="rubber"><color rgba="0.1 0.1 0.11 1"/></material>
  <material name="metal"><color rgba="0.72 0.74 0.76 1"/></material>
  <material name="lamp"><color rgba="1 0.95 0.75 1"/></material>

  <link name="base_link">
    <inertial>
      <origin xyz="0.18 0 0.11"/>
      <mass value="12"/>
      <inertia ixx="0.09" iyy="0.36" izz="0.41" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0.2 0 0.115"/>
      <geometry><box size="0.6 0.2 0.11"/></geometry>
      <material name="paint"/>
    </visual>
    <collision>
      <origin xyz="0.2 0 0.115"/>
      <geometry><box size="0.6 0.2 0.11"/></geometry>
    </collision>
    <visual>
      <origin xyz="0.18 0 0.18"/>
      <geometry><box size="0.56 0.34 0.02"/></geometry>
      <material name="metal"/>
    </visual>
    <collision>
      <origin xyz="0.18 0 0.18"/>
      <geometry><box size="0.56 0.34 0.02"/></geometry>
    </collision>
    <visual>
      <origin xyz="0.515 0 0.1"/>
      <geometry><box size="0.03 0.3 0.05"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <origin xyz="0.515 0 0.1"/>
      <geometry><box size="0.03 0.3 0.05"/></geometry>
    </collision>
    <visual>
      <origin xyz="0.5 0.065 0.148"/>
      <geometry><box size="0.01 0.04 0.025"/></geometry>
      <material name="lamp"/>
    </visual>
    <visual>
      <origin xyz="0.5 -0.065 0.148"/>
      <geometry><box size="0.01 0.04 0.025"/></geometry>
      <material name="lamp"/>
    </visual>
    <visual>
      <origin xyz="0 0 0.08" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.012" length="0.36"/></geometry>
      <material name="metal"/>
    </visual>
    <visual>
      <origin xyz="0.4 0 0.08" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.012" length="0.34"/></geometry>
      <material name="metal"/>
    </visual>
  </link>

  <joint name="deck_mount" type="fixed">
    <parent link="base_link"/>
    <child link="deck"/>
    <origin xyz="0.18 0 0.19"/>
  </joint>

  <link name="deck"/>

  <joint name="rear_left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_left_wheel"/>
    <origin xyz="0 0.19 0.08"/>
    <axis xyz="0 1 0"/>
    <limit velocity="25" effort="4"/>
  </joint>

  <link name="rear_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.6"/>
      <inertia ixx="0.0011" iyy="0.0019" izz="0.0011" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
    </collision>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.045" length="0.054"/></geometry>
      <material name="metal"/>
    </visual>
  </link>

  <joint name="left_steering_joint" type="revolute">
    <parent link="base_link"/>
    <child link="left_knuckle"/>
    <origin xyz="0.4 0.19 0.08"/>
    <axis xyz="0 0 1"/>
    <limit lower="-0.7" upper="0.7" velocity="3" effort="8"/>
  </joint>

  <link name="left_knuckle">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.2"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.0001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="front_left_wheel_joint" type="continuous">
    <parent link="left_knuckle"/>
    <child link="front_left_wheel"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 1 0"/>
  </joint>

  <link name="front_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.6"/>
      <inertia ixx="0.0011" iyy="0.0019" izz="0.0011" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
    </collision>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.045" length="0.054"/></geometry>
      <material name="metal"/>
    </visual>
  </link>

  <joint name="rear_right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_right_wheel"/>
    <origin xyz="0 -0.19 0.08"/>
    <axis xyz="0 1 0"/>
    <limit velocity="25" effort="4"/>
  </joint>

  <link name="rear_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.6"/>
      <inertia ixx="0.0011" iyy="0.0019" izz="0.0011" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
    </collision>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.045" length="0.054"/></geometry>
      <material name="metal"/>
    </visual>
  </link>

  <joint name="right_steering_joint" type="revolute">
    <parent link="base_link"/>
    <child link="right_knuckle"/>
    <origin xyz="0.4 -0.19 0.08"/>
    <axis xyz="0 0 1"/>
    <limit lower="-0.7" upper="0.7" velocity="3" effort="8"/>
  </joint>

  <link name="right_knuckle">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.2"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.0001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="front_right_wheel_joint" type="continuous">
    <parent link="right_knuckle"/>
    <child link="front_right_wheel"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 1 0"/>
  </joint>

  <link name="front_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.6"/>
      <inertia ixx="0.0011" iyy="0.0019" izz="0.0011" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.08" length="0.05"/></geometry>
    </collision>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.045" length="0.054"/></geometry>
      <material name="metal"/>
    </visual>
  </link>
</robot>
