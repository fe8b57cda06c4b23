#include "vision/locate/alignment.hpp"

#include <Eigen/Cholesky>
#include <algorithm>

#include "vision/locate/model_image.hpp"

namespace workcell::vision {
namespace {

/// One step, for a shift t and a turn ω about the model's centre c. A point x that is to move by e along n gives the
/// row  n · t + ((x − c) × n) · ω = e.
class AlignmentStep {
 public:
  /// `reach` is how far off the pose may still be, in m.
  AlignmentStep(const Segmentation& view, const PartModel& model, const Pose& X_CM, double reach)
      : view_(view),
        intrinsics_(view.image.intrinsics),
        model_(model),
        X_CM_(X_CM),
        centre_(X_CM * model.box.center()),
        pixel_(view.pixelSize(centre_.z())),
        reach_(reach) {}

  void addSurface(std::span<const SurfacePoint> points) {
    constexpr double kEdgeOn = 0.2;  // the plane of such a face passes close to much that is not on it
    const double noise = view_.edges.depthNoise;
    for (const SurfacePoint& own : points) {
      const Vec3 point = X_CM_ * own.point;
      const Vec3 normal = X_CM_.R * own.normal;
      const double facing = -normal.dot(point) / point.z();
      const int pixel = facing > kEdgeOn ? intrinsics_.pixelOf(point) : -1;
      if (pixel < 0 || !mayBePart(pixel)) continue;
      const Vec3 offset = view_.image.point(pixel) - point;
      if (std::abs(offset.z()) > depthGate()) continue;
      const double deviation = std::sqrt(square(noise * facing) + square(pixel_ / 10) + square(reach_ / 4));
      addRow(point, normal, normal.dot(offset), deviation, 4 * deviation);
    }
  }

  void addContours(size_t mostCreases) {
    constexpr double kSharp = 0.87;  // cos 30°
    const Vec3 eye = X_CM_.inverse().p;
    for (const Crease& crease : std::span(model_.creases).first(std::min(mostCreases, model_.creases.size()))) {
      const bool firstShows = crease.normals[0].dot(eye - crease.from) > 0;
      const bool secondShows = crease.normals[1].dot(eye - crease.from) > 0;
      const bool outline = firstShows != secondShows;
      if (!outline && !(firstShows && crease.normals[0].dot(crease.normals[1]) < kSharp)) continue;
      addContour(X_CM_ * crease.from, X_CM_ * crease.to,
                 outline ? Vec3(X_CM_.R * (crease.normals[0] + crease.normals[1])) : Vec3::Zero());
    }
  }

  Pose solve() {
    // What nothing fixes, such as the turn of a ball, stays as it is.
    const double damping = 1 / square(reach_ + pixel_);
    normal_.diagonal().head<3>().array() += damping;
    normal_.diagonal().tail<3>().array() += damping * square(model_.diameter / 2);
    const Vec6 step = normal_.llt().solve(gradient_);
    const Mat3 turn = Eigen::Quaterniond(1, step[3] / 2, step[4] / 2, step[5] / 2).normalized().toRotationMatrix();
    return Pose{turn, centre_ + step.head<3>() - turn * centre_} * X_CM_;
  }

 private:
  bool mayBePart(int pixel) const {
    return view_.roles[pixel] == Role::Candidate || view_.roles[pixel] == Role::OtherColor;
  }
  double depthGate() const { return 2 * reach_ + 4 * view_.edges.depthNoise + 3 * pixel_; }

  /// With Tukey's weight, which falls to nothing at `cutoff`.
  void addRow(const Vec3& point, const Vec3& normal, double error, double deviation, double cutoff) {
    if (!(std::abs(error) < cutoff)) return;
    Vec6 row;
    row << normal, (point - centre_).cross(normal);
    const double weight = square((1 - square(error / cutoff)) / deviation);
    normal_.noalias() += weight * row * row.transpose();
    gradient_ += weight * error * row;
  }

  /// Looks for an edge along each row and column that the contour crosses. `outward` is zero for an inner crease.
  void addContour(const Vec3& from, const Vec3& to, const Vec3& outward) {
    constexpr double kFarthestSearch = 12;  // pixels, beyond the reach
    if (std::min(from.z(), to.z()) <= pixel_) return;
    const Vec2 start = intrinsics_.project(from);
    const Vec2 run = intrinsics_.project(to) - start;
    const Vec3 normal = from.cross(to).normalized();  // of the plane through the contour and the eye
    const Vec2 size(intrinsics_.width, intrinsics_.height);
    for (int axis = 0; axis < 2; ++axis) {
      const int other = 1 - axis;
      // An edge is anywhere between two pixels, so one that is crossed at a slant is known more closely.
      const double slant = std::abs(run[other]) / run.norm();
      const double slack = reach_ / pixel_;
      const double range = std::min(0.5 + slack / slant, slack + kFarthestSearch);
      const double side = normal.dot(outward) * normal[axis];
      const Edge wrongWay = side == 0 ? Edge::None : side > 0 ? Edge::Rising : Edge::Falling;
      const double low = std::clamp(std::min(start[other], start[other] + run[other]), 0.0, size[other]);
      const double high = std::min(std::max(start[other], start[other] + run[other]), size[other]);
      for (auto line = static_cast<int>(std::ceil(low)); line < high; ++line) {
        const double share = (line - start[other]) / run[other];
        const Vec3 point = from + share * from.z() / (share * from.z() + (1 - share) * to.z()) * (to - from);
        const auto edge = nearestEdge(axis, line, start[axis] + share * run[axis], range, wrongWay, point.z());
        if (!edge) continue;
        const Vec3 seen = point.z() * (axis == 0 ? intrinsics_.ray(*edge, line) : intrinsics_.ray(line, *edge));
        addRow(point, normal, normal.dot(seen), 0.5 * slant * pixel_ + reach_ / 4, slant * pixel_ + reach_);
      }
    }
  }

  /// The place along `axis` of the nearest edge in a row or column that has a pixel of the part at about this depth.
  std::optional<double> nearestEdge(int axis, int line, double at, double range, Edge wrongWay, double depth) const {
    const int stride = axis == 0 ? 1 : intrinsics_.width;
    const double last = (axis == 0 ? intrinsics_.width : intrinsics_.height) - 2;
    const auto isPart = [&](int i) { return mayBePart(i) && std::abs(view_.image.depth[i] - depth) < depthGate(); };
    std::optional<double> nearest;
    const double high = std::min(at - 0.5 + range, last);
    for (auto k = static_cast<int>(std::ceil(std::clamp(at - 0.5 - range, 0.0, last + 1))); k <= high; ++k) {
      const int i = axis == 0 ? intrinsics_.index(k, line) : intrinsics_.index(line, k);
      const Edge edge = view_.edges.after[axis][i];
      if (edge == Edge::None || edge == wrongWay || (nearest && std::abs(*nearest - at) < std::abs(k + 0.5 - at)))
        continue;
      if ((edge != Edge::Rising && isPart(i)) || (edge != Edge::Falling && isPart(i + stride))) nearest = k + 0.5;
    }
    return nearest;
  }

  const Segmentation& view_;
  const Intrinsics& intrinsics_;
  const PartModel& model_;
  Pose X_CM_;
  Vec3 centre_;
  double pixel_;
  double reach_;
  Eigen::Matrix<double, 6, 6> normal_ = Eigen::Matrix<double, 6, 6>::Zero();
  Vec6 gradient_ = Vec6::Zero();
};

/// One for each pixel that the model covers, unless its samples are fewer.
std::vector<SurfacePoint> pointsToAlign(const Segmentation& view, const PartModel& model, const Pose& X_CM) {
  const double pixel = view.pixelSize((X_CM * model.box.center()).z());
  if (model.meanSilhouette() / square(pixel) > static_cast<double>(2 * model.samples.size())) return model.samples;
  const Intrinsics& intrinsics = view.image.intrinsics;
  const Pose X_MC = X_CM.inverse();
  std::vector<SurfacePoint> points;
  ModelImage(intrinsics, model, X_CM).forEachPixel([&](int u, int v, const Raster::Fragment& it) {
    points.push_back({X_MC * Vec3(double{it.depth} * intrinsics.ray(u, v)), X_MC.R * it.normal.cast<double>()});
  });
  return points;
}

}  // namespace

Pose alignRoughly(const Segmentation& view, const PartModel& model, const Pose& X_CM) {
  constexpr size_t kSamples = 400;
  constexpr size_t kCreases = 4000;
  const double pixel = view.pixelSize((X_CM * model.box.center()).z());
  Pose X = X_CM;
  for (const double spacings : {1.5, 1.2, 0.9, 0.6, 0.4}) {
    AlignmentStep step(view, model, X, std::max(spacings * model.spacing, pixel));
    step.addSurface(std::span(model.samples).first(kSamples));
    step.addContours(kCreases);
    X = step.solve();
  }
  return X;
}

Pose alignFinely(const Segmentation& view, const PartModel& model, const Pose& X_CM) {
  const double pixel = view.pixelSize((X_CM * model.box.center()).z());
  Pose X = X_CM;
  for (const auto& reaches : {std::array{1.5, 1.0, 0.7}, std::array{0.5, 0.35, 0.25}}) {
    const std::vector<SurfacePoint> points = pointsToAlign(view, model, X);
    for (const double pixels : reaches) {
      AlignmentStep step(view, model, X, pixels * pixel);
      step.addSurface(points);
      step.addContours(model.creases.size());
      X = step.solve();
    }
  }
  return X;
}

}  // namespace workcell::vision
