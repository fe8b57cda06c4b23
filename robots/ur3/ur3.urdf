<?xml version="1.0"?>
<!--
  Universal Robots UR3. Kinematics, link masses, centres of mass, speeds and torques are from Universal
  Robots' description. The base's mass and the collision shapes are estimated, and the inertia tensors are
  those of the collision shapes at uniform density.
  Link i has the frame of DH frame i-1, turned by joint i; tool0 is DH frame 6.
-->
<robot name="ur3">
  <workcell kind="arm" summary="Universal Robots UR3: six axes, 0.5 m reach, 3 kg payload"
            payload="3" estimates="inertia tensors">
    <home positions="0 -1.5707963267948966 -1.5707963267948966 -1.5707963267948966 1.5707963267948966 -1.5707963267948966"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.0376"/>
      <mass value="2"/>
      <inertia ixx="0.00274" iyy="0.00274" izz="0.00276" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0085"/>
      <geometry><cylinder radius="0.064" length="0.017"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0515"/>
      <geometry><cylinder radius="0.046" length="0.069"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_pan" type="revolute">
    <parent link="base_link"/>
    <child link="shoulder_link"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="56"/>
  </joint>

  <link name="shoulder_link">
    <inertial>
      <origin xyz="0 0 0.1319"/>
      <mass value="2"/>
      <inertia ixx="0.00332" iyy="0.00312" izz="0.00232" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/shoulder_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.14745"/>
      <geometry><cylinder radius="0.046" length="0.1229"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.029 0.1519" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.046" length="0.058"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_lift" type="revolute">
    <parent link="shoulder_link"/>
    <child link="upper_arm_link"/>
    <origin xyz="0 0 0.1519" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.1415926535897931" effort="56"/>
  </joint>

  <link name="upper_arm_link">
    <inertial>
      <origin xyz="-0.11365 0 0.1157"/>
      <mass value="3.42"/>
      <inertia ixx="0.00381" iyy="0.0385" izz="0.0374" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/upper_arm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.1174"/>
      <geometry><cylinder radius="0.046" length="0.1188"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.121825 0 0.1198" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.034" length="0.24365"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.24365 0 0.1199"/>
      <geometry><cylinder radius="0.038" length="0.0958"/></geometry>
    </collision>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="upper_arm_link"/>
    <child link="forearm_link"/>
    <origin xyz="-0.24365 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1415926535897931" upper="3.1415926535897931" velocity="3.1415926535897931" effort="28"/>
  </joint>

  <link name="forearm_link">
    <inertial>
      <origin xyz="-0.16325 0 0.0238"/>
      <mass value="1.26"/>
      <inertia ixx="0.00084" iyy="0.0106" izz="0.0105" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/forearm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.03065"/>
      <geometry><cylinder radius="0.038" length="0.0827"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.106625 0 0.0273" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.028" length="0.21325"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.21325 0 0.02865"/>
      <geometry><cylinder radius="0.032" length="0.0827"/></geometry>
    </collision>
  </link>

  <joint name="wrist_1" type="revolute">
    <parent link="forearm_link"/>
    <child link="wrist_1_link"/>
    <origin xyz="-0.21325 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_1_link">
    <inertial>
      <origin xyz="0 -0.01 0.11235"/>
      <mass value="0.8"/>
      <inertia ixx="0.000638" iyy="0.000461" izz="0.000587" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_1_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.091175"/>
      <geometry><cylinder radius="0.032" length="0.04235"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.002 0.11235" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.084"/></geometry>
    </collision>
  </link>

  <joint name="wrist_2" type="revolute">
    <parent link="wrist_1_link"/>
    <child link="wrist_2_link"/>
    <origin xyz="0 0 0.11235" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_2_link">
    <inertial>
      <origin xyz="0 0.01 0.08535"/>
      <mass value="0.8"/>
      <inertia ixx="0.00067" iyy="0.000455" izz="0.000624" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_2_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.064675"/>
      <geometry><cylinder radius="0.032" length="0.04135"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.004 0.08535" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.032" length="0.088"/></geometry>
    </collision>
  </link>

  <joint name="wrist_3" type="revolute">
    <parent link="wrist_2_link"/>
    <child link="wrist_3_link"/>
    <origin xyz="0 0 0.08535" rpy="-1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="6.2831853071795862" effort="12"/>
  </joint>

  <link name="wrist_3_link">
    <inertial>
      <origin xyz="0 0 0.0619"/>
      <mass value="0.35"/>
      <inertia ixx="0.000123" iyy="0.000123" izz="0.000179" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_3_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.06495"/>
      <geometry><cylinder radius="0.032" length="0.0339"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="wrist_3_link"/>
    <child link="tool0"/>
    <origin xyz="0 0 0.0819"/>
  </joint>

  <link name="tool0"/>
</robot>
