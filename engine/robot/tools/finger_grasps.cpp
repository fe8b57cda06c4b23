#include "robot/tools/finger_grasps.hpp"

namespace workcell {
namespace {

/// The grasp frame's axes in the part's frame, for each way to come in and to close.
std::vector<Mat3> graspAxes(const CellBody& part, const Vec3& facing) {
  std::vector<Mat3> all;
  const auto add = [&](const Vec3& approach, const Vec3& across) {
    for (const double side : {1.0, -1.0}) all.emplace_back() << side * across.cross(approach), side * across, approach;
  };
  const Mat3 R = part.collisions.size() == 1 ? part.collisions[0].pose.R : Mat3::Identity();
  for (int axis = 0; axis < 3; ++axis) {
    for (const int other : {1, 2}) {
      add(R.col(axis), R.col((axis + other) % 3));
      add(-R.col(axis), R.col((axis + other) % 3));
    }
  }
  if (part.collisions.size() > 1 || !std::holds_alternative<Cylinder>(part.collisions[0].shape)) return all;

  // A cylinder's own x and y mean nothing, so its grasps also go round from where the tool comes.
  const Vec3 local = R.transpose() * facing;
  const double start = std::atan2(local.y(), local.x());
  constexpr int kAround = 16;
  for (int i = 0; i < kAround; ++i) {
    const double angle = start + 2 * kPi * i / kAround;
    const Vec3 radial = R * Vec3(std::cos(angle), std::sin(angle), 0);
    add(radial, R.col(2).cross(radial));
    if (i >= kAround / 2) continue;
    add(R.col(2), radial);
    add(-R.col(2), radial);
  }
  return all;
}

}  // namespace

std::vector<Grasp> fingerGrasps(const Fingers& fingers, const CellBody& part, const Vec3& facing) {
  constexpr double kLeastRoom = 0.002;
  constexpr double kPalmRoom = 0.005;
  constexpr double kSupportRoom = 0.006;     // between the fingertips and what the part stands on
  constexpr double kThinPartDepth = 0.7;     // of a part too thin to leave that much
  constexpr double kDeepestInPads = 1.5;     // pad lengths
  constexpr double kShallowDepth = 0.6;      // of the deepest grasp, for where that one does not fit
  constexpr double kShallowCost = 0.3;       // still better than coming from the side
  constexpr double kFullOpeningCost = 0.05;  // breaks ties in favour of the narrow way
  std::vector<Grasp> grasps;
  for (const Mat3& R_OG : graspAxes(part, facing)) {
    const Bounds box = bounds(part.collisions, Pose{R_OG.transpose()});
    const Vec3 com = R_OG.transpose() * part.inertia.com;
    const double width = box.sizes().y();
    if (width > fingers.jaw(0).gap - kLeastRoom || width < fingers.jaw(1).gap) continue;
    const Fingers::Jaw jaw = fingers.jaw(fingers.closureAtGap(width));

    // The pads' middle goes to the centre of mass, short of the part's far side and of the palm.
    const double ideal = com.z() - box.min().z() + jaw.padLength / 2;
    const double deepest = std::min({ideal, std::max(box.sizes().z() - kSupportRoom, kThinPartDepth * box.sizes().z()),
                                     kDeepestInPads * jaw.padLength, jaw.tip.z() - fingers.palm() - kPalmRoom});
    for (const double depth : {deepest, kShallowDepth * deepest}) {
      if (depth <= 0) continue;
      const Vec3 tip(com.x(), box.center().y(), box.min().z() + depth);
      const Pose X_OT{R_OG * fingers.axes().transpose(), R_OG * (tip - jaw.tip)};
      const double cost = (depth < deepest ? kShallowCost : 0) + kFullOpeningCost * width / fingers.jaw(0).gap;
      grasps.push_back({X_OT, fingers.axes().col(2), depth, width, cost});
    }
  }
  return grasps;
}

}  // namespace workcell
