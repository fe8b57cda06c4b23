<robot name="$(arg side)"><xacro:arg name="n" default="2"/><xacro:property name="r" value="${0.1*$(arg n)}"/>
<xacro:property name="b"><sphere radius="${r}"/></xacro:property><material name="m"><color rgba="1 0 0 1"/></material>
<xacro:macro name="arm" params="n r:=^|1 *o"><xacro:property name="p" value="l${n-1}" scope="parent"/>
<link name="l${n}"><visual><geometry><xacro:insert_block name="b"/></geometry><material name="m"/></visual>
<inertial><mass value="${n}"/><inertia ixx="1" iyy="1" izz="$(eval n+1)"/></inertial></link>
<xacro:if value="${n > 0}"><joint name="j${n}" type="revolute"><parent link="l${n}"/><child link="${p}"/>
<xacro:insert_block name="o"/><limit upper="1" effort="0"/></joint>
<xacro:call macro="arm" n="${n-1}"><axis><xacro:attribute name="xyz" value="0 0 1"/></axis></xacro:call></xacro:if>
</xacro:macro><xacro:arm n="2"><origin rpy="0 0 ${pi/2}"/></xacro:arm><workcell><home positions="1"/></workcell></robot>
