<?xml version="1.0"?>
<!--
  A small platform on four mecanum wheels. It is this project's own design. The rollers are only drawn: each wheel
  collides as a cylinder that grips along the roller that is on the floor.
  base_link is on the floor under the centre, with x forward.
-->
<robot name="mecanum">
  <workcell kind="base" summary="Small platform on four mecanum wheels: 20 kg payload, 1.5 m/s"
            payload="20" estimates="masses, inertias and limits">
    <mecanum/>
    <wheel joint="front_left_wheel_joint"/>
    <wheel joint="front_right_wheel_joint"/>
    <wheel joint="rear_left_wheel_joint"/>
    <wheel joint="rear_right_wheel_joint"/>
  </workcell>

  <material name="paint"><color rgba="0.15 0.42 0.72 1"/></material>
  <material name="rubber"><color rgba="0.1 0.1 0.11 1"/></material>
  <material name="metal"><color rgba="0.72 0.74 0.76 1"/></material>
  <material name="lamp"><color rgba="1 0.95 0.75 1"/></material>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.1"/>
      <mass value="14"/>
      <inertia ixx="0.14" iyy="0.34" izz="0.44" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0.1"/>
      <geometry><box size="0.52 0.3 0.12"/></geometry>
      <material name="paint"/>
    </visual>
    <collision>
      <origin xyz="0 0 0.1"/>
      <geometry><box size="0.52 0.3 0.12"/></geometry>
    </collision>
    <visual>
      <origin xyz="0 0 0.17"/>
      <geometry><box size="0.48 0.36 0.02"/></geometry>
      <material name="metal"/>
    </visual>
    <collision>
      <origin xyz="0 0 0.17"/>
      <geometry><box size="0.48 0.36 0.02"/></geometry>
    </collision>
    <visual>
      <origin xyz="0.26 0 0.125"/>
      <geometry><box size="0.01 0.2 0.02"/></geometry>
      <material name="lamp"/>
    </visual>
  </link>

  <joint name="deck_mount" type="fixed">
    <parent link="base_link"/>
    <child link="deck"/>
    <origin xyz="0 0 0.18"/>
  </joint>

  <link name="deck"/>

  <joint name="front_left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="front_left_wheel"/>
    <origin xyz="0.18 0.19 0.075"/>
    <axis xyz="0 1 0"/>
    <limit velocity="20" effort="6"/>
  </joint>

  <link name="front_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.8"/>
      <inertia ixx="0.0013" iyy="0.0023" izz="0.0013" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.05"/></geometry>
      <material name="metal"/>
    </visual>
    <visual><origin xyz="0 0 -0.061" rpy="0 1.5708 -0.7854"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 -0.0431" rpy="0 2.0944 -0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.061 0 0" rpy="0 2.3562 -1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 0.0431" rpy="0 2.0944 -2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0 0 0.061" rpy="0 1.5708 -2.3562"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 0.0431" rpy="0 1.0472 -2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.061 0 0" rpy="0 0.7854 -1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 -0.0431" rpy="0 1.0472 -0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.075" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="front_right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="front_right_wheel"/>
    <origin xyz="0.18 -0.19 0.075"/>
    <axis xyz="0 1 0"/>
    <limit velocity="20" effort="6"/>
  </joint>

  <link name="front_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.8"/>
      <inertia ixx="0.0013" iyy="0.0023" izz="0.0013" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.05"/></geometry>
      <material name="metal"/>
    </visual>
    <visual><origin xyz="0 0 -0.061" rpy="0 1.5708 0.7854"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 -0.0431" rpy="0 2.0944 0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.061 0 0" rpy="0 2.3562 1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 0.0431" rpy="0 2.0944 2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0 0 0.061" rpy="0 1.5708 2.3562"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 0.0431" rpy="0 1.0472 2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.061 0 0" rpy="0 0.7854 1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 -0.0431" rpy="0 1.0472 0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.075" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="rear_left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_left_wheel"/>
    <origin xyz="-0.18 0.19 0.075"/>
    <axis xyz="0 1 0"/>
    <limit velocity="20" effort="6"/>
  </joint>

  <link name="rear_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.8"/>
      <inertia ixx="0.0013" iyy="0.0023" izz="0.0013" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.05"/></geometry>
      <material name="metal"/>
    </visual>
    <visual><origin xyz="0 0 -0.061" rpy="0 1.5708 0.7854"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 -0.0431" rpy="0 2.0944 0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.061 0 0" rpy="0 2.3562 1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 0.0431" rpy="0 2.0944 2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0 0 0.061" rpy="0 1.5708 2.3562"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 0.0431" rpy="0 1.0472 2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.061 0 0" rpy="0 0.7854 1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 -0.0431" rpy="0 1.0472 0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.075" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="rear_right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_right_wheel"/>
    <origin xyz="-0.18 -0.19 0.075"/>
    <axis xyz="0 1 0"/>
    <limit velocity="20" effort="6"/>
  </joint>

  <link name="rear_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.8"/>
      <inertia ixx="0.0013" iyy="0.0023" izz="0.0013" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.05"/></geometry>
      <material name="metal"/>
    </visual>
    <visual><origin xyz="0 0 -0.061" rpy="0 1.5708 -0.7854"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 -0.0431" rpy="0 2.0944 -0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.061 0 0" rpy="0 2.3562 -1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="-0.0431 0 0.0431" rpy="0 2.0944 -2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0 0 0.061" rpy="0 1.5708 -2.3562"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 0.0431" rpy="0 1.0472 -2.1863"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.061 0 0" rpy="0 0.7854 -1.5708"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <visual><origin xyz="0.0431 0 -0.0431" rpy="0 1.0472 -0.9553"/>
      <geometry><cylinder radius="0.013" length="0.056"/></geometry><material name="rubber"/></visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.075" length="0.05"/></geometry>
    </collision>
  </link>
</robot>
