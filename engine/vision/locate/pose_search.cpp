#include "vision/locate/pose_search.hpp"

#include <algorithm>

namespace workcell::vision {
namespace {

/// What a sample adds to a score.
constexpr double kOnSeedSegment = 1;
constexpr double kOnOtherSegment = 0.8;
constexpr double kOnOtherColor = 0.2;
constexpr double kHidden = -0.2;
constexpr double kSeenThrough = -1.5;

class PoseScorer {
 public:
  /// `tolerance` is a share of the anchors' spacing.
  PoseScorer(const Segmentation& view, const PartModel& model, int seed, double tolerance)
      : view_(view), model_(model), segment_(view.segmentOf[seed]) {
    const double pixel = view.pixelSize(view.image.depth[seed]);
    tolerance_ = std::max(tolerance * model.spacing, pixel / 2) + 2 * view.edges.depthNoise;
  }

  double score(const Pose& X_CM, size_t samples) const {
    constexpr double kSteepestSlant = 0.3;
    const Vec3 towardsCamera = -(X_CM.R.transpose() * (X_CM * model_.box.center())).normalized();
    double sum = 0;
    for (const auto& [point, normal] : std::span(model_.samples).first(samples)) {
      const double facing = normal.dot(towardsCamera);
      if (facing <= 0) continue;
      const Vec3 at = X_CM * point;
      const int pixel = view_.image.intrinsics.pixelOf(at);
      const double depth = pixel < 0 ? 0 : view_.image.depth[pixel];
      const double behind = (depth - at.z()) * std::max(facing, kSteepestSlant) / tolerance_;
      sum += facing * (depth == 0 || behind < -1 ? kHidden : behind > 1 ? kSeenThrough : reward(pixel, behind));
    }
    return 4 * sum / static_cast<double>(samples);
  }

 private:
  double reward(int pixel, double behind) const {
    if (view_.roles[pixel] == Role::OtherColor) return kOnOtherColor;
    if (view_.roles[pixel] != Role::Candidate) return kSeenThrough;
    return (1 - square(behind) / 2) * (view_.segmentOf[pixel] == segment_ ? kOnSeedSegment : kOnOtherSegment);
  }

  const Segmentation& view_;
  const PartModel& model_;
  int segment_;
  double tolerance_ = 0;
};

Vec3 middleOf(const RgbdImage& image, const Segment& segment) {
  Vec3 sum = Vec3::Zero();
  for (const int i : segment.pixels) sum += image.point(i);
  return sum / static_cast<double>(segment.pixels.size());
}

/// The deepest inside it, and more that lie well apart, as it may span several faces or parts.
std::vector<int> seedsOf(const Segmentation& view, const PartModel& model, const Segment& segment) {
  constexpr double kSeedsPerPart = 3;
  constexpr size_t kMostSeeds = 12;
  const double apart = std::sqrt(model.meanSilhouette()) / 2;
  const auto wanted =
      std::min(static_cast<size_t>(2 + kSeedsPerPart * segment.area / model.meanSilhouette()), kMostSeeds);
  const Vec3 middle = middleOf(view.image, segment);
  std::vector<std::pair<double, int>> order;
  for (const int i : segment.pixels) {
    if (view.margins[i] > 0)
      order.emplace_back((view.image.point(i) - middle).norm() / model.diameter - view.margins[i], i);
  }
  std::ranges::sort(order);
  std::vector<int> seeds;
  for (const auto& entry : order) {
    const int i = entry.second;
    if (seeds.size() == wanted) break;
    const auto isNear = [&](int seed) { return (view.image.point(seed) - view.image.point(i)).norm() < apart; };
    if (std::ranges::none_of(seeds, isNear)) seeds.push_back(i);
  }
  return seeds;
}

/// A frame on the surface at a pixel, with z along its normal.
Pose surfaceFrame(const Segmentation& view, const PartModel& model, int seed) {
  constexpr double kLeastRadius = 3;
  constexpr double kWidestRadius = 20;
  const Vec3 point = view.image.point(seed);
  const auto radius =
      static_cast<int>(std::clamp(1.5 * model.spacing / view.pixelSize(point.z()), kLeastRadius, kWidestRadius));
  const Plane plane = view.planeIn(view.segmentOf[seed], pixelsAround(view.image.intrinsics, seed, radius));
  return {rotationWithZ(plane.normal()), plane.projection(point)};
}

}  // namespace

std::vector<int> seedPixels(const Segmentation& view, const PartModel& model) {
  std::vector<std::pair<double, int>> order;
  for (const Segment& segment : view.segments) {
    if (segment.role != Role::Candidate || segment.area < view.leastArea) continue;
    // The first seed of each segment comes before the second of any, and a segment of the part's size first of all.
    const double size = 2 * segment.area / model.meanSilhouette();
    double rank = -std::min(size, 1 / size);
    for (const int seed : seedsOf(view, model, segment)) order.emplace_back(rank += 1, seed);
  }
  std::ranges::sort(order);
  std::vector<int> seeds;
  seeds.reserve(order.size());
  for (const auto& entry : order) seeds.push_back(entry.second);
  return seeds;
}

std::vector<ScoredPose> posesThrough(const Segmentation& view, const PartModel& model, int seed) {
  constexpr double kRoughTolerance = 0.7;
  constexpr size_t kLeastKept = 200;
  constexpr size_t kPosesWanted = 8;
  // A step of the turn moves the far end of the part by about the spacing of the anchors.
  const auto turns = static_cast<int>(std::clamp(2 * model.diameter / model.spacing, 24.0, 120.0));
  const Pose X_CS = surfaceFrame(view, model, seed);
  std::vector<Pose> turned;
  for (int i = 0; i < (model.symmetry.isSpherical() ? 1 : turns); ++i)
    turned.push_back(X_CS * Pose{rotationFromRpy({0, 0, 2 * kPi * i / turns})});
  std::vector<ScoredPose> poses;
  poses.reserve(turned.size() * model.anchors.size());
  for (const SurfacePoint& anchor : model.anchors) {
    const Pose X_SM = Pose{rotationWithZ(anchor.normal), anchor.point}.inverse();
    for (const Pose& X : turned) poses.push_back({X * X_SM});
  }
  // Ever fewer poses are scored with ever more samples.
  const PoseScorer scorer(view, model, seed, kRoughTolerance);
  for (const size_t samples : {32, 128, 512}) {
    for (ScoredPose& pose : poses) pose.score = scorer.score(pose.X_CM, samples);
    std::vector<double> scores;
    scores.reserve(poses.size());
    for (const ScoredPose& pose : poses) scores.push_back(pose.score);
    const auto last =
        scores.begin() + static_cast<ptrdiff_t>(std::min(std::max(poses.size() / 8, kLeastKept), poses.size()) - 1);
    std::ranges::nth_element(scores, last, std::greater());
    std::erase_if(poses, [&](const ScoredPose& pose) { return pose.score < *last; });
  }
  keepBestDistinct(poses, model, kPosesWanted);
  return poses;
}

double closeScore(const Segmentation& view, const PartModel& model, int seed, const Pose& X_CM) {
  constexpr double kCloseTolerance = 0.2;
  constexpr size_t kSamples = 1500;
  return PoseScorer(view, model, seed, kCloseTolerance).score(X_CM, kSamples);
}

void keepBestDistinct(std::vector<ScoredPose>& poses, const PartModel& model, size_t count) {
  constexpr double kAlike = 2.5;  // spacings of the anchors
  std::ranges::stable_sort(poses, std::greater(), &ScoredPose::score);
  std::vector<ScoredPose> kept;
  for (const ScoredPose& pose : poses) {
    if (kept.size() == count) break;
    const auto isAlike = [&](const ScoredPose& other) {
      const Pose same = model.symmetry.nearest(pose.X_CM, other.X_CM.R);
      return farthestCornerShift(model.box, same, other.X_CM) < kAlike * model.spacing;
    };
    if (std::ranges::none_of(kept, isAlike)) kept.push_back(pose);
  }
  poses = std::move(kept);
}

}  // namespace workcell::vision
