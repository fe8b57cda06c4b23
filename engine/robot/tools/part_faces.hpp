#pragma once

#include "model/geometry.hpp"

namespace workcell {

/// For each way that a flat of the part may face, axes whose z points into it: those of its shapes, and of the largest
/// facets of its meshes.
std::vector<Mat3> flatFaceAxes(const Geometries& shapes);

/// The outward normal of the face that the part could stand on and that points most nearly `down`. A face is one of
/// its convex hull, and the side of a cylinder counts. All is in the part's frame.
Vec3 lowestFace(const Geometries& shapes, const Vec3& com, const Vec3& down);

}  // namespace workcell
