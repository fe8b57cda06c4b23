<?xml version="1.0"?>
<!--
  Clearpath Husky A300. Overall size, wheel geometry, masses and top speed are from Clearpath's manual and
  description. The centre of mass, inertia tensors, wheel torque and collision shapes are estimated.
  base_link is on the floor under the centre, with x forward.
-->
<robot name="husky">
  <workcell kind="base" summary="Clearpath Husky A300: four-wheel skid steer, 100 kg payload, 2 m/s"
            payload="100" estimates="centre of mass, inertias and wheel torque">
    <wheel joint="front_left_wheel_joint"/>
    <wheel joint="front_right_wheel_joint"/>
    <wheel joint="rear_left_wheel_joint"/>
    <wheel joint="rear_right_wheel_joint"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.22"/>
      <mass value="70"/>
      <inertia ixx="1.52" iyy="4.98" izz="5.86" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.235"/>
      <geometry><box size="0.86 0.43 0.21"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.353"/>
      <geometry><box size="0.8 0.56 0.026"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.4625 0 0.24"/>
      <geometry><box size="0.065 0.56 0.05"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.4625 0 0.24"/>
      <geometry><box size="0.065 0.56 0.05"/></geometry>
    </collision>
  </link>

  <joint name="deck_mount" type="fixed">
    <parent link="base_link"/>
    <child link="deck"/>
    <origin xyz="0 0 0.366"/>
  </joint>

  <link name="deck"/>

  <joint name="front_left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="front_left_wheel"/>
    <origin xyz="0.256 0.283 0.1651"/>
    <axis xyz="0 1 0"/>
    <limit velocity="12.114" effort="80"/>
  </joint>

  <link name="front_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="2.5"/>
      <inertia ixx="0.0198" iyy="0.0341" izz="0.0198" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1651" length="0.1143"/></geometry>
    </collision>
  </link>

  <joint name="front_right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="front_right_wheel"/>
    <origin xyz="0.256 -0.283 0.1651"/>
    <axis xyz="0 1 0"/>
    <limit velocity="12.114" effort="80"/>
  </joint>

  <link name="front_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="2.5"/>
      <inertia ixx="0.0198" iyy="0.0341" izz="0.0198" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1651" length="0.1143"/></geometry>
    </collision>
  </link>

  <joint name="rear_left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_left_wheel"/>
    <origin xyz="-0.256 0.283 0.1651"/>
    <axis xyz="0 1 0"/>
    <limit velocity="12.114" effort="80"/>
  </joint>

  <link name="rear_left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="2.5"/>
      <inertia ixx="0.0198" iyy="0.0341" izz="0.0198" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1651" length="0.1143"/></geometry>
    </collision>
  </link>

  <joint name="rear_right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_right_wheel"/>
    <origin xyz="-0.256 -0.283 0.1651"/>
    <axis xyz="0 1 0"/>
    <limit velocity="12.114" effort="80"/>
  </joint>

  <link name="rear_right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="2.5"/>
      <inertia ixx="0.0198" iyy="0.0341" izz="0.0198" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1651" length="0.1143"/></geometry>
    </collision>
  </link>
</robot>
