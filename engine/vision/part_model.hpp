#pragma once

#include "vision/symmetry.hpp"

namespace workcell::vision {

struct SurfacePoint {
  Vec3 point;
  Vec3 normal;
};

/// Where two faces meet at an angle.
struct Crease {
  Vec3 from, to;
  std::array<Vec3, 2> normals;
};

/// The shape that is looked for, in the forms that the search needs. All is in its own frame M.
struct PartModel {
  /// Shapes with no area give a model with no samples, which is never found.
  explicit PartModel(Geometries geometries);

  /// The area that it shows from the average direction, if it is convex.
  double meanSilhouette() const { return area / 4; }

  Geometries shapes;
  Bounds box;
  double diameter = 0;
  double area = 0;
  double spacing = 0;                 ///< of the anchors
  std::vector<SurfacePoint> samples;  ///< the first few, however many, are spread evenly too
  std::vector<SurfacePoint> anchors;  ///< evenly spaced, and of those that look alike only one
  std::vector<Crease> creases;        ///< in no order
  Symmetry symmetry;
};

}  // namespace workcell::vision
