<?xml version="1.0"?>
<!--
  The library robot's arm; base_link is the top of its wheeled base. The DH table and the masses of links
  1 to 5 are from that robot's report and CAD export. The other masses, the centres of mass, the inertia
  tensors, the limits and the collision shapes are estimated. Torque limits are about twice the worst
  gravity torque with a 1.55 kg gripper and a 3.08 kg book.
  Link i has the frame of DH frame i-1, turned by joint i; tool0 is DH frame 6.
-->
<robot name="librarian">
  <workcell kind="arm" summary="The library robot's arm: six axes, 1.8 m reach, 4.7 kg with its gripper">
    <home positions="1.5707963267948966 0 1.5707963267948966 3.1415926535897931 0 1.5707963267948966"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.003"/>
      <mass value="0.5"/>
      <inertia ixx="0.001514" iyy="0.001514" izz="0.003025" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.003"/>
      <geometry><cylinder radius="0.11" length="0.006"/></geometry>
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
</robot>
