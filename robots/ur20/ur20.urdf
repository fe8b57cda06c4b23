<?xml version="1.0"?>
<!--
  Universal Robots UR20. Kinematics, masses, centres of mass, inertia tensors, speeds and torques are from
  Universal Robots' DH and dynamics tables. The base's inertia and the collision shapes are estimated.
  Each inertial frame is parallel to the link's DH frame, so the tensors read as published.
  Link i has the frame of DH frame i-1, turned by joint i; tool0 is DH frame 6.
-->
<robot name="ur20">
  <workcell kind="arm" summary="Universal Robots UR20: six axes, 1.75 m reach, 25 kg payload"
            payload="25">
    <home positions="0 -1.5707963267948966 -1.5707963267948966 -1.5707963267948966 1.5707963267948966 -1.5707963267948966"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.0533"/>
      <mass value="4"/>
      <inertia ixx="0.0161" iyy="0.0161" izz="0.0227" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0115"/>
      <geometry><cylinder radius="0.1225" length="0.023"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.069"/>
      <geometry><cylinder radius="0.1" length="0.092"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_pan" type="revolute">
    <parent link="base_link"/>
    <child link="shoulder_link"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="2.0943951024" effort="738"/>
  </joint>

  <link name="shoulder_link">
    <inertial>
      <origin xyz="0 -0.0062 0.1753" rpy="1.5707963267948966 0 0"/>
      <mass value="16.343"/>
      <inertia ixx="0.0887" iyy="0.0763" izz="0.0842" ixy="-0.0001" ixz="-0.0001" iyz="0.0072"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/shoulder_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.23815"/>
      <geometry><cylinder radius="0.1" length="0.2463"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.065 0.2363" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1" length="0.13"/></geometry>
    </collision>
  </link>

  <joint name="shoulder_lift" type="revolute">
    <parent link="shoulder_link"/>
    <child link="upper_arm_link"/>
    <origin xyz="0 0 0.2363" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="2.0943951024" effort="738"/>
  </joint>

  <link name="upper_arm_link">
    <inertial>
      <origin xyz="-0.3394 0 0.2098"/>
      <mass value="29.632"/>
      <inertia ixx="0.1467" iyy="4.6659" izz="4.6348" ixy="0.0002" ixz="-0.0516" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/upper_arm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.2575"/>
      <geometry><cylinder radius="0.1" length="0.255"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.431 0 0.26" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.066" length="0.862"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.862 0 0.254"/>
      <geometry><cylinder radius="0.078" length="0.208"/></geometry>
    </collision>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="upper_arm_link"/>
    <child link="forearm_link"/>
    <origin xyz="-0.862 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1415926535897931" upper="3.1415926535897931" velocity="2.617993878" effort="433"/>
  </joint>

  <link name="forearm_link">
    <inertial>
      <origin xyz="-0.4053 0 0.0604"/>
      <mass value="7.879"/>
      <inertia ixx="0.0261" iyy="0.75763" izz="0.7533" ixy="-0.0001" ixz="-0.029" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/forearm_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0575"/>
      <geometry><cylinder radius="0.078" length="0.185"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.36435 0 0.043" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.048" length="0.7287"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.7287 0 0.0515"/>
      <geometry><cylinder radius="0.052" length="0.147"/></geometry>
    </collision>
  </link>

  <joint name="wrist_1" type="revolute">
    <parent link="forearm_link"/>
    <child link="wrist_1_link"/>
    <origin xyz="-0.7287 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.6651914292" effort="107"/>
  </joint>

  <link name="wrist_1_link">
    <inertial>
      <origin xyz="0 -0.0393 0.1984" rpy="1.5707963267948966 0 0"/>
      <mass value="3.054"/>
      <inertia ixx="0.0056" iyy="0.0054" izz="0.004" ixy="0" ixz="0" iyz="0.0004"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_1_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.163"/>
      <geometry><cylinder radius="0.052" length="0.076"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.01 0.201" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.15"/></geometry>
    </collision>
  </link>

  <joint name="wrist_2" type="revolute">
    <parent link="wrist_1_link"/>
    <child link="wrist_2_link"/>
    <origin xyz="0 0 0.201" rpy="1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.6651914292" effort="107"/>
  </joint>

  <link name="wrist_2_link">
    <inertial>
      <origin xyz="0 0.0379 0.1569" rpy="-1.5707963267948966 0 0"/>
      <mass value="3.126"/>
      <inertia ixx="0.0059" iyy="0.0058" izz="0.0043" ixy="0" ixz="0" iyz="-0.0004"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_2_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.12215"/>
      <geometry><cylinder radius="0.052" length="0.0743"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.02 0.1593" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.052" length="0.17"/></geometry>
    </collision>
  </link>

  <joint name="wrist_3" type="revolute">
    <parent link="wrist_2_link"/>
    <child link="wrist_3_link"/>
    <origin xyz="0 0 0.1593" rpy="-1.5707963267948966 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2831853071795862" upper="6.2831853071795862" velocity="3.6651914292" effort="107"/>
  </joint>

  <link name="wrist_3_link">
    <inertial>
      <origin xyz="0 -0.0003 0.1225"/>
      <mass value="0.846"/>
      <inertia ixx="0.0009" iyy="0.0009" izz="0.0012" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/wrist_3_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.12965"/>
      <geometry><cylinder radius="0.052" length="0.0493"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="wrist_3_link"/>
    <child link="tool0"/>
    <origin xyz="0 0 0.1543"/>
  </joint>

  <link name="tool0"/>
</robot>
