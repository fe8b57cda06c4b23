<robot name="chest">
  <link name="body">
    <inertial><mass value="20"/><inertia ixx="1" iyy="1" izz="1" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="-0.16 0 0.275"/><geometry><box size="0.28 0.4 0.55"/></geometry></collision>
    <collision><origin xyz="-0.295 0 0.59"/><geometry><box size="0.01 0.4 0.08"/></geometry></collision>
    <collision><origin xyz="-0.025 0 0.59"/><geometry><box size="0.01 0.4 0.08"/></geometry></collision>
    <collision><origin xyz="-0.16 0.195 0.59"/><geometry><box size="0.28 0.01 0.08"/></geometry></collision>
    <collision><origin xyz="-0.16 -0.195 0.59"/><geometry><box size="0.28 0.01 0.08"/></geometry></collision>
  </link>
  <link name="lid">
    <inertial><origin xyz="-0.15 0 0"/><mass value="1"/><inertia ixx="0.0133" iyy="0.0075" izz="0.0208" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="-0.15 0 0"/><geometry><box size="0.3 0.4 0.01"/></geometry></collision>
    <collision><origin xyz="-0.335 0 0"/><geometry><box size="0.07 0.03 0.02"/></geometry></collision>
  </link>
  <link name="handle"/>
  <joint name="hinge" type="revolute"><parent link="body"/><child link="lid"/><origin xyz="0 0 0.64"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="1.85" effort="0" velocity="5"/><dynamics friction="0.4" damping="0.1"/></joint>
  <joint name="tab" type="fixed"><parent link="lid"/><child link="handle"/><origin xyz="-0.35 0 0"/></joint>
</robot>
