#include "vision/locate/evidence.hpp"

#include <algorithm>
#include <map>

#include "vision/locate/model_image.hpp"

namespace workcell::vision {
namespace {

constexpr std::array<std::array<int, 2>, 4> kNeighbours{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

class EvidenceGatherer {
 public:
  EvidenceGatherer(const Segmentation& view, const PartModel& model, const Pose& X_CM, const Vec3& up,
                   Evidence& evidence)
      : view_(view),
        intrinsics_(view.image.intrinsics),
        model_(model),
        X_CM_(X_CM),
        image_(intrinsics_, model, X_CM),
        up_(up),
        levels_(extentAlong(up)),
        evidence_(evidence) {}

  void gather() {
    double squares = 0;
    image_.forEachPixel([&](int u, int v, const Raster::Fragment& fragment) {
      ++evidence_.covered;
      if (!isMeasured(u, v)) return;
      const int i = intrinsics_.index(u, v);
      const Height height = heightOver(u, v, fragment, i);
      if (!agrees(u, v)) {
        const bool isOthers = isOnSurface(u, v, fragment) && !isAtSeam(u, v);
        evidence_.contradicting += height.value < -height.tolerance || isOthers ? 1 : 0;
        return;
      }
      evidence_.pixels.push_back(i);
      evidence_.ofColor += view_.roles[i] == Role::Candidate ? 1 : 0;
      squares += square(height.value);
      for (const auto& [du, dv] : kNeighbours) {
        if (!agrees(u + du, v + dv) && !agrees(u + 2 * du, v + 2 * dv)) addOutline(u, v, du, dv, fragment);
      }
    });
    if (evidence_.pixels.empty()) return;
    evidence_.rmsError = std::sqrt(squares / static_cast<double>(evidence_.pixels.size()));
    evidence_.footing = footing();
  }

 private:
  struct Height {
    double value = 0;
    double tolerance = 0;
  };

  Eigen::AlignedBox1d extentAlong(const Vec3& direction) const {
    const Bounds box = bounds(model_.shapes, Pose{rotationWithZ(direction).transpose()} * X_CM_);
    return {box.min().tail<1>(), box.max().tail<1>()};
  }

  bool isMeasured(int u, int v) const {
    return intrinsics_.contains(u, v) && view_.image.depth[intrinsics_.index(u, v)] > 0;
  }

  /// Of the point measured at `pixel`, over the plane that touches the model at (u, v).
  Height heightOver(int u, int v, const Raster::Fragment& fragment, int pixel) const {
    constexpr double kShapeError = 0.004;  // of the diameter: rounded edges and facets
    const Vec3 ray = intrinsics_.ray(u, v);
    const Vec3 normal = fragment.normal.cast<double>();
    return {normal.dot(view_.image.point(pixel) - double{fragment.depth} * ray),
            -3.5 * view_.edges.depthNoise * normal.dot(ray) + view_.pixelSize(fragment.depth) / 3 +
                kShapeError * model_.diameter};
  }

  /// A face that is seen edge on has its plane near much that lies far before or behind it, so the depth counts too.
  bool isOnSurface(int u, int v, const Raster::Fragment& fragment) const {
    const int i = intrinsics_.index(u, v);
    const Height height = heightOver(u, v, fragment, i);
    return std::abs(height.value) <= height.tolerance &&
           std::abs(view_.image.depth[i] - fragment.depth) <=
               4 * (view_.edges.depthNoise + view_.pixelSize(fragment.depth)) + height.tolerance;
  }

  /// No edge tells where flush parts meet, so the one that was found first may have taken a pixel too many.
  bool isAtSeam(int u, int v) const {
    const auto isOwn = [&](const std::array<int, 2>& step) { return agrees(u + step[0], v + step[1]); };
    return view_.roles[intrinsics_.index(u, v)] == Role::Taken && std::ranges::any_of(kNeighbours, isOwn);
  }

  bool agrees(int u, int v) const {
    const Raster::Fragment* fragment = image_.at(u, v);
    if (fragment == nullptr || !isMeasured(u, v)) return false;
    const Role role = view_.roles[intrinsics_.index(u, v)];
    return role != Role::Support && role != Role::Taken && isOnSurface(u, v, *fragment);
  }

  /// Between (u, v) and its neighbour. It is `Falling` where the neighbour is the farther.
  Edge edgeTowards(int u, int v, int du, int dv) const {
    const Edge edge = view_.edges.after[du == 0 ? 1 : 0][intrinsics_.index(std::min(u, u + du), std::min(v, v + dv))];
    if (du + dv > 0 || edge <= Edge::Step) return edge;
    return edge == Edge::Falling ? Edge::Rising : Edge::Falling;
  }

  /// Whether the measured surface goes straight on from one pixel through a second to a third, in one segment.
  bool isStraight(int inner, int middle, int outer) const {
    const std::vector<float>& depth = view_.image.depth;
    if (view_.segmentOf[inner] != view_.segmentOf[middle]) return false;
    return std::abs(depth[inner] - 2 * depth[middle] + depth[outer]) <
           5 * view_.edges.depthNoise + view_.pixelSize(depth[middle]);
  }

  void addOutline(int u, int v, int du, int dv, const Raster::Fragment& fragment) {
    constexpr int kBeyond = 3;  // pixels
    ++evidence_.outline;
    if (!intrinsics_.contains(u + kBeyond * du, v + kBeyond * dv)) return;
    const int pixel = intrinsics_.index(u, v);
    const int outer = intrinsics_.index(u + kBeyond * du, v + kBeyond * dv);
    const Edge edge = std::max(edgeTowards(u, v, du, dv), edgeTowards(u + du, v + dv, du, dv));
    const Height height = heightOver(u, v, fragment, outer);
    const int second = intrinsics_.index(u + 2 * du, v + 2 * dv);
    if (edge == Edge::None && view_.roles[second] != Role::Support) {
      const Height near = heightOver(u, v, fragment, second);
      const bool straight =
          intrinsics_.contains(u - kBeyond * du, v - kBeyond * dv) && isStraight(2 * pixel - outer, pixel, outer);
      if (straight || std::abs(near.value) < near.tolerance) return addRunningOn(second, fragment);
    }
    const bool measured = view_.image.depth[outer] > 0;
    if (measured) around_[view_.segmentOf[outer]].push_back(intrinsics_.index(u + du, v + dv));
    if (edge == Edge::Rising) {
      ++evidence_.overhung;
    } else if (edge == Edge::Falling || !measured || height.value < height.tolerance) {
      ++evidence_.standingOut;
    }
  }

  void addRunningOn(int outer, const Raster::Fragment& fragment) {
    constexpr double kUpright = 0.2;  // sin 12°
    const double level = up_.dot(view_.image.point(outer));
    const bool onSide = std::abs(up_.dot(fragment.normal.cast<double>())) < kUpright;
    const double slack = 2 * view_.edges.depthNoise;
    if (onSide && level < levels_.min()[0]) {
      ++evidence_.runsDown;
    } else if (onSide && level > levels_.max()[0] + slack) {
      ++evidence_.runsUp;
    } else {
      evidence_.runsOn.push_back(outer);
    }
  }

  /// From above, a lower part with the same top fits too, but would stand in its table. One in a pocket of a tray
  /// does so rightly, and shows a gap around it.
  Evidence::Footing footing() const {
    using enum Evidence::Footing;
    constexpr double kSurrounding = 0.6;  // of the outline, where the surface ends
    constexpr int kLeastGap = 3;          // pixels
    const auto most = std::ranges::max_element(around_, {}, [](const auto& entry) { return entry.second.size(); });
    const double ending = 1 - evidence_.shareOfOutline(evidence_.runsOn.size() + evidence_.runsDown);
    if (most == around_.end() || evidence_.shareOfOutline(most->second.size()) < kSurrounding * std::max(ending, 0.4))
      return Unknown;
    const Vec3 centre = X_CM_ * model_.box.center();
    const double pixel = view_.pixelSize(centre.z());
    const auto radius = static_cast<int>(std::min(model_.diameter / pixel, 1e4)) + 4;
    const Plane ground = view_.planeIn(most->first, pixelsAround(intrinsics_, most->second[0], radius));
    const double tolerance = 4.5 * view_.edges.depthNoise + pixel;
    const auto isBelow = [&](int i) {
      return view_.image.depth[i] > 0 && ground.signedDistance(view_.image.point(i)) < -tolerance;
    };
    const Eigen::AlignedBox1d extent = extentAlong(ground.normal());
    const double clearance = extent.min()[0] + ground.offset();
    const double slack = view_.edges.depthNoise + 2 * pixel;
    if (clearance >= -slack) return std::abs(std::remainder(clearance, extent.sizes()[0])) <= slack ? Firm : Afloat;
    const auto gap = std::ranges::count_if(most->second, isBelow) + std::ranges::count_if(evidence_.pixels, isBelow);
    return gap < kLeastGap ? Sunk : Unknown;
  }

  const Segmentation& view_;
  const Intrinsics& intrinsics_;
  const PartModel& model_;
  const Pose& X_CM_;
  ModelImage image_;
  Vec3 up_;
  Eigen::AlignedBox1d levels_;  ///< of the model, along `up_`
  Evidence& evidence_;
  std::map<int, std::vector<int>> around_;  ///< the pixels just outside the outline, by the segment beyond them
};

}  // namespace

Evidence::Evidence(const Segmentation& view, const PartModel& model, const Pose& X_CM, const Vec3& up) {
  EvidenceGatherer(view, model, X_CM, up, *this).gather();
}

}  // namespace workcell::vision
