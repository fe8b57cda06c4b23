#pragma once

#include "render/surface_batches.hpp"

namespace workcell {

/// Part of a picture, in coordinates that run from -1 to 1.
using PictureRegion = Eigen::AlignedBox2d;

/// Finds the part of a picture that differs from the one before, so that the rest need not be drawn again.
class Changes {
 public:
  /// How far a surface's effect on the picture reaches.
  struct Reach {
    Vec3 towardsSun;
    double shadowBlur = 0;  ///< around its shadow, m
    double shade = 0;       ///< around and below it, m
  };

  /// `view` stands for all else that the picture depends on: if that differs, all of it does.
  PictureRegion update(const Fingerprint& view, const Eigen::Matrix4d& worldToClip, const Reach& reach,
                       const std::vector<SurfaceInstance>& instances, const std::vector<DrawLine>& lines);

 private:
  struct Mark {
    Fingerprint print;
    Bounds box;
    bool casts = false;
  };

  Fingerprint view_;
  std::vector<Mark> marks_;
};

}  // namespace workcell
