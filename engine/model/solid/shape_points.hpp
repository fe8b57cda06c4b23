#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

std::array<Vec3, 8> cornersOf(const Bounds& box);

/// Points on a primitive's surface, whose hull is within 1% of its radius.
std::vector<Vec3> hullPointsOf(const Box& box);
std::vector<Vec3> hullPointsOf(const Cylinder& cylinder);
std::vector<Vec3> hullPointsOf(const Sphere& sphere);

/// Scaled, and without those that have no area.
std::vector<Triangle> trianglesOf(const Mesh& mesh, const Vec3& scale);

/// The solid angle that they fill as seen from a point, in whole spheres: 1 inside a closed surface, and 0 outside.
double windingNumber(const std::vector<Triangle>& triangles, const Vec3& point);

}  // namespace workcell
