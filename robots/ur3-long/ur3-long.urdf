<?xml version="1.0"?>
<!--
  The UR3's masses and limits on longer links. Kinematics and centres of mass are from the wall-drawing
  exercise's DH table. The base's mass and the collision shapes are estimated, and the inertia tensors are
  those of the collision shapes at uniform density.
  Link i has the frame of DH frame i-1, turned by joint i; tool0 is DH frame 6.
-->
<robot name="ur3-long">
  <workcell kind="arm" summary="UR3 joints on longer links, for drawing on a wall: six axes, 1.2 m reach"
            payload="3" estimates="inertia tensors">
    <home positions="1.5707963267948966 0 1.5707963267948966 0 1.5707963267948966 1.5707963267948966"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.0502"/>
      <mass value="2"/>
      <inertia ixx="0.00381" iyy="0.00381" izz="0.00276" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0115"/>
      <geometry><cylinder radius="0.064" length="0.023"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.069"/>
      <geometry><cylinder radius="0.046" length="0.092"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_pan" type="revolute">
    <parent link="base_link"/>
    <child link="shoulder_link"/>
    <origin xyz="0 0 0" rpy="0 0 1.5707963267948966"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="56"/>
  </joint>

  <link name="shoulder_link">
    <inertial>
      <origin xyz="0 0 0.1633"/>
      <mass value="2"/>
      <inertia ixx="0.00338" iyy="0.00321" izz="0.00229" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/shoulder_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.17765"/>
      <geometry><cylinder radius="0.046" length="0.1253"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.028 0.1833" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.046" length="0.056"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_lift" type="revolute">
    <parent link="shoulder_link"/>
    <child link="upper_arm_link"/>
    <origin xyz="0 0 0.1833" rpy="1.5707963267948966 -1.5707963267948966 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="56"/>
  </joint>

  <link name="upper_arm_link">
    <inertial>
      <origin xyz="0.60731 0 -0.1157"/>
      <mass value="3.42"/>
      <inertia ixx="0.00293" iyy="0.25" izz="0.249" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/upper_arm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.11435"/>
      <geometry><cylinder radius="0.046" length="0.1167"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.368655 0 -0.1157" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.034" length="0.73731"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.73731 0 -0.11585"/>
      <geometry><cylinder radius="0.038" length="0.0957"/></geometry>
    </collision>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="upper_arm_link"/>
    <child link="forearm_link"/>
    <origin xyz="0.73731 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1415926535897931" upper="3.1415926535897931" velocity="3.1415926535897931" effort="28"/>
  </joint>

  <link name="forearm_link">
    <inertial>
      <origin xyz="0.3378 0 -0.0238"/>
      <mass value="1.26"/>
      <inertia ixx="0.000724" iyy="0.0285" izz="0.0284" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/forearm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.0269"/>
      <geometry><cylinder radius="0.038" length="0.0822"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.1939 0 -0.0238" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.028" length="0.3878"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.3878 0 -0.0219"/>
      <geometry><cylinder radius="0.032" length="0.0762"/></geometry>
    </collision>
  </link>

  <joint name="wrist_1" type="revolute">
    <parent link="forearm_link"/>
    <child link="wrist_1_link"/>
    <origin xyz="0.3878 0 0" rpy="0 0 1.5707963267948966"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_1_link">
    <inertial>
      <origin xyz="0 -0.01 -0.0955"/>
      <mass value="0.8"/>
      <inertia ixx="0.000915" iyy="0.000427" izz="0.000898" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_1_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 -0.07775"/>
      <geometry><cylinder radius="0.032" length="0.0355"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.015 -0.0955" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.11"/></geometry>
    </collision>
  </link>

  <joint name="wrist_2" type="revolute">
    <parent link="wrist_1_link"/>
    <child link="wrist_2_link"/>
    <origin xyz="0 0 -0.0955" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_2_link">
    <inertial>
      <origin xyz="0 -0.01 0.1155"/>
      <mass value="0.8"/>
      <inertia ixx="0.00067" iyy="0.00048" izz="0.0006" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_2_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.09275"/>
      <geometry><cylinder radius="0.032" length="0.0455"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.003 0.1155" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.086"/></geometry>
    </collision>
  </link>

  <joint name="wrist_3" type="revolute">
    <parent link="wrist_2_link"/>
    <child link="wrist_3_link"/>
    <origin xyz="0 0 0.1155" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_3_link">
    <inertial>
      <origin xyz="0 0 0.0568"/>
      <mass value="0.35"/>
      <inertia ixx="0.000117" iyy="0.000117" izz="0.000179" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_3_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0614"/>
      <geometry><cylinder radius="0.032" length="0.0308"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="wrist_3_link"/>
    <child link="tool0"/>
    <origin xyz="0 0 0.0768"/>
  </joint>

  <link name="tool0"/>
</robot>
