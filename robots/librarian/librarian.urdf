<?xml version="1.0"?>
<!--
  The library robot: a round base on two driven wheels and two casters, with six book slots, an arm and a gripper.
  The DH table, the masses of links 1 to 5, the base and the gripper, and the sizes of base, wheels and pads are from
  that robot's report and CAD export. The slots are 85 mm wide where the CAD has 65, to leave room beside the pads.
  The other masses, the centres of mass, the inertia tensors, the limits, the sensors' places and the collision shapes
  are estimated. The arm's torque limits are about twice the worst gravity torque with a 3.08 kg book.
  The tyres are crowned, so each collides as the 4 mm strip that touches the floor.
  base_link is DH frame 0: the top of the base, 0.71 above the floor, with x ahead.
  Link i has the frame of DH frame i-1, turned by joint i; tool0 is DH frame 6.
  slot1 to slot6 are at the mouth of each slot, on its floor, with x pointing in.
-->
<robot name="librarian">
  <workcell kind="arm" summary="Library robot: wheeled base with six book slots, 1.8 m arm and gripper"
            estimates="smaller masses, inertias and limits">
    <home positions="1.5707963267948966 -0.25 0 0 0 1.5707963267948966"/>
    <gripper force="150" speed="0.15"/>
    <wheel joint="left_wheel_joint"/>
    <wheel joint="right_wheel_joint"/>
    <wheel joint="front_swivel_joint"/>
    <wheel joint="front_caster_joint"/>
    <wheel joint="rear_swivel_joint"/>
    <wheel joint="rear_caster_joint"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 -0.51"/>
      <mass value="87.2"/>
      <inertia ixx="4.2" iyy="4.2" izz="3.6" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.003"/>
      <geometry><cylinder radius="0.11" length="0.006"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.005"/>
      <geometry><cylinder radius="0.3" length="0.01"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.4675"/>
      <geometry><cylinder radius="0.3" length="0.325"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.1575"/>
      <geometry><cylinder radius="0.075" length="0.295"/></geometry>
    </collision>
    <collision>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
    <collision>
      <origin rpy="0 0 1.047197551"/>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
    <collision>
      <origin rpy="0 0 2.094395102"/>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
    <collision>
      <origin rpy="0 0 3.141592654"/>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
    <collision>
      <origin rpy="0 0 4.188790205"/>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
    <collision>
      <origin rpy="0 0 5.235987756"/>
      <geometry><mesh filename="meshes/divider.obj"/></geometry>
    </collision>
  </link>

  <joint name="joint1" type="revolute">
    <parent link="base_link"/>
    <child link="link1"/>
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="1.5707963267948966" effort="200"/>
  </joint>

  <link name="link1">
    <inertial>
      <origin xyz="0 -0.0275 0.05"/>
      <mass value="0.617"/>
      <inertia ixx="0.000644" iyy="0.000544" izz="0.000644" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link1.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.0275 0.05" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.042" length="0.085"/></geometry>
    </collision>
  </link>

  <joint name="joint2" type="revolute">
    <parent link="link1"/>
    <child link="link2"/>
    <origin xyz="0 0 0.05" rpy="-1.5707963267948966 -1.5707963267948966 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-1.9198621772" upper="1.9198621772" velocity="1.5707963267948966" effort="440"/>
  </joint>

  <link name="link2">
    <inertial>
      <origin xyz="0.4598 0 0.0513"/>
      <mass value="6.005"/>
      <inertia ixx="0.00535" iyy="0.546" izz="0.546" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link2.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.055"/>
      <geometry><cylinder radius="0.042" length="0.08"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.425 0 0.05"/>
      <geometry><box size="0.85 0.072 0.06"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.85 0 0.055"/>
      <geometry><cylinder radius="0.052" length="0.1"/></geometry>
    </collision>
  </link>

  <joint name="joint3" type="revolute">
    <parent link="link2"/>
    <child link="link3"/>
    <origin xyz="0.85 0 0.05" rpy="3.1415926535897931 0 -3.1415926535897931"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="2.0943951024" effort="180"/>
  </joint>

  <link name="link3">
    <inertial>
      <origin xyz="0.3362 0 0.0877"/>
      <mass value="5.369"/>
      <inertia ixx="0.00348" iyy="0.386" izz="0.386" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link3.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.08"/>
      <geometry><cylinder radius="0.052" length="0.07"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.375 0 0.09"/>
      <geometry><box size="0.75 0.06 0.05"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.75 0 0.085"/>
      <geometry><cylinder radius="0.038" length="0.06"/></geometry>
    </collision>
  </link>

  <joint name="joint4" type="revolute">
    <parent link="link3"/>
    <child link="link4"/>
    <origin xyz="0.75 0 0.1" rpy="0 0 1.5707963267948966"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="40"/>
  </joint>

  <link name="link4">
    <inertial>
      <origin xyz="0 0.0069 0.0446"/>
      <mass value="1.253"/>
      <inertia ixx="0.00122" iyy="0.00069" izz="0.00122" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link4.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0325"/>
      <geometry><cylinder radius="0.036" length="0.035"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.01 0.05" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.1"/></geometry>
    </collision>
  </link>

  <joint name="joint5" type="revolute">
    <parent link="link4"/>
    <child link="link5"/>
    <origin xyz="0 0 0.05" rpy="-1.5707963267948966 1.5707963267948966 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="30"/>
  </joint>

  <link name="link5">
    <inertial>
      <origin xyz="0 -0.0002 0.1594"/>
      <mass value="0.617"/>
      <inertia ixx="0.00154" iyy="0.00151" izz="0.000284" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link5.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.13"/>
      <geometry><cylinder radius="0.026" length="0.14"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.0005 0.2" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.067"/></geometry>
    </collision>
  </link>

  <joint name="joint6" type="continuous">
    <parent link="link5"/>
    <child link="link6"/>
    <origin xyz="0 0 0.2" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit velocity="4.1887902048" effort="12"/>
  </joint>

  <link name="link6">
    <inertial>
      <origin xyz="0 0 0.042"/>
      <mass value="0.15"/>
      <inertia ixx="0.0000369" iyy="0.0000369" izz="0.0000675" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link6.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.042"/>
      <geometry><cylinder radius="0.03" length="0.016"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="link6"/>
    <child link="tool0"/>
    <origin xyz="0 0 0.05"/>
  </joint>

  <link name="tool0"/>

  <joint name="gripper_mount" type="fixed">
    <parent link="tool0"/>
    <child link="gripper"/>
  </joint>

  <link name="gripper">
    <inertial>
      <origin xyz="0 0 0.03"/>
      <mass value="1.25"/>
      <inertia ixx="0.00272" iyy="0.00089" izz="0.00285" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/gripper.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.03"/>
      <geometry><box size="0.07 0.15 0.06"/></geometry>
    </collision>
  </link>

  <joint name="left_pad_joint" type="prismatic">
    <parent link="gripper"/>
    <child link="left_pad"/>
    <origin xyz="0 0 0.06"/>
    <axis xyz="0 1 0"/>
    <limit lower="0" upper="0.055" velocity="0.075" effort="300"/>
  </joint>

  <link name="left_pad">
    <inertial>
      <origin xyz="0 0.0025 0.12"/>
      <mass value="0.15"/>
      <inertia ixx="0.00072" iyy="0.0008" izz="0.00008" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/pad.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.0025 0.12"/>
      <geometry><box size="0.08 0.005 0.24"/></geometry>
    </collision>
  </link>

  <joint name="right_pad_joint" type="prismatic">
    <parent link="gripper"/>
    <child link="right_pad"/>
    <origin xyz="0 0 0.06" rpy="0 0 3.1415926535897931"/>
    <axis xyz="0 1 0"/>
    <limit lower="0" upper="0.055" velocity="0.075" effort="300"/>
  </joint>

  <link name="right_pad">
    <inertial>
      <origin xyz="0 0.0025 0.12"/>
      <mass value="0.15"/>
      <inertia ixx="0.00072" iyy="0.0008" izz="0.00008" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/pad.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0.0025 0.12"/>
      <geometry><box size="0.08 0.005 0.24"/></geometry>
    </collision>
  </link>

  <joint name="tcp_mount" type="fixed">
    <parent link="gripper"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.25"/>
  </joint>

  <link name="tcp"/>

  <joint name="range_sensor_mount" type="fixed">
    <parent link="gripper"/>
    <child link="range_sensor"/>
    <origin xyz="0 0.068 0.06"/>
  </joint>

  <link name="range_sensor"/>

  <joint name="left_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="left_wheel"/>
    <origin xyz="0 0.285 -0.66"/>
    <axis xyz="0 1 0"/>
    <limit velocity="24" effort="15"/>
  </joint>

  <link name="left_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.9"/>
      <inertia ixx="0.00063" iyy="0.001125" izz="0.00063" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.05" length="0.004"/></geometry>
    </collision>
  </link>

  <joint name="right_wheel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="right_wheel"/>
    <origin xyz="0 -0.285 -0.66"/>
    <axis xyz="0 1 0"/>
    <limit velocity="24" effort="15"/>
  </joint>

  <link name="right_wheel">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.9"/>
      <inertia ixx="0.00063" iyy="0.001125" izz="0.00063" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wheel.obj"/></geometry>
    </visual>
    <collision>
      <origin rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.05" length="0.004"/></geometry>
    </collision>
  </link>

  <joint name="front_swivel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="front_swivel"/>
    <origin xyz="0.26 0 -0.63"/>
    <axis xyz="0 0 1"/>
    <limit velocity="100" effort="1"/>
  </joint>

  <link name="front_swivel">
    <inertial>
      <origin xyz="-0.01 0 -0.015"/>
      <mass value="0.2"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.0001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/swivel.obj"/></geometry>
    </visual>
  </link>

  <joint name="front_caster_joint" type="continuous">
    <parent link="front_swivel"/>
    <child link="front_caster"/>
    <origin xyz="-0.02 0 -0.0425"/>
    <axis xyz="0 1 0"/>
    <limit velocity="100" effort="1"/>
  </joint>

  <link name="front_caster">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.3"/>
      <inertia ixx="0.00012" iyy="0.00021" izz="0.00012" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/caster.obj"/></geometry>
    </visual>
    <collision>
      <origin rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.0375" length="0.004"/></geometry>
    </collision>
  </link>

  <joint name="rear_swivel_joint" type="continuous">
    <parent link="base_link"/>
    <child link="rear_swivel"/>
    <origin xyz="-0.26 0 -0.63"/>
    <axis xyz="0 0 1"/>
    <limit velocity="100" effort="1"/>
  </joint>

  <link name="rear_swivel">
    <inertial>
      <origin xyz="-0.01 0 -0.015"/>
      <mass value="0.2"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.0001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/swivel.obj"/></geometry>
    </visual>
  </link>

  <joint name="rear_caster_joint" type="continuous">
    <parent link="rear_swivel"/>
    <child link="rear_caster"/>
    <origin xyz="-0.02 0 -0.0425"/>
    <axis xyz="0 1 0"/>
    <limit velocity="100" effort="1"/>
  </joint>

  <link name="rear_caster">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.3"/>
      <inertia ixx="0.00012" iyy="0.00021" izz="0.00012" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/caster.obj"/></geometry>
    </visual>
    <collision>
      <origin rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.0375" length="0.004"/></geometry>
    </collision>
  </link>

  <joint name="lidar_mount" type="fixed">
    <parent link="base_link"/>
    <child link="lidar"/>
    <origin xyz="0 0 -0.51"/>
  </joint>

  <link name="lidar"/>

  <joint name="slot1_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot1"/>
    <origin xyz="0.3 0 -0.305" rpy="0 0 -3.141592654"/>
  </joint>

  <link name="slot1"/>

  <joint name="slot2_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot2"/>
    <origin xyz="0.15 0.259807621 -0.305" rpy="0 0 -2.094395102"/>
  </joint>

  <link name="slot2"/>

  <joint name="slot3_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot3"/>
    <origin xyz="-0.15 0.259807621 -0.305" rpy="0 0 -1.047197551"/>
  </joint>

  <link name="slot3"/>

  <joint name="slot4_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot4"/>
    <origin xyz="-0.3 0 -0.305" rpy="0 0 0"/>
  </joint>

  <link name="slot4"/>

  <joint name="slot5_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot5"/>
    <origin xyz="-0.15 -0.259807621 -0.305" rpy="0 0 1.047197551"/>
  </joint>

  <link name="slot5"/>

  <joint name="slot6_mount" type="fixed">
    <parent link="base_link"/>
    <child link="slot6"/>
    <origin xyz="0.15 -0.259807621 -0.305" rpy="0 0 2.094395102"/>
  </joint>

  <link name="slot6"/>
</robot>
