#include "vision/locate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "vision/locate/alignment.hpp"
#include "vision/locate/corner_poses.hpp"
#include "vision/locate/evidence.hpp"
#include "vision/locate/model_image.hpp"
#include "vision/locate/pose_search.hpp"

namespace workcell::vision {
namespace {

// What a sighting needs.
constexpr size_t kLeastPixels = 30;
constexpr double kLeastInView = 0.5;
constexpr double kLeastOfColor = 0.25;       // of its pixels
constexpr double kMostContradicting = 0.02;  // likewise, besides `kOutlineSlack` for each step of its outline
constexpr double kOutlineSlack = 0.15;
constexpr double kLeastStandingOut = 0.2;  // of its outline
constexpr double kMostRunningOn = 0.12;    // likewise
constexpr double kCornered = 0.38;         // likewise, for a part with flush neighbours

struct Fit {
  Pose X_CM;
  Evidence evidence;

  bool runsOn() const { return evidence.shareOfOutline(evidence.runsOn.size()) > kMostRunningOn; }

  /// The area that it explains, less what speaks against it.
  double support() const {
    const double explained = (static_cast<double>(evidence.pixels.size()) + evidence.ofColor) / 2;
    return explained * (1 - evidence.shareOfOutline(evidence.runsOn.size())) - 3 * evidence.contradicting -
           0.2 * evidence.covered;
  }
};

/// What in the picture speaks against a pose, wherever its surface may run on; empty if nothing does.
std::string misfitOf(const Evidence& evidence) {
  using enum Evidence::Footing;
  const auto count = static_cast<double>(evidence.pixels.size());
  if (evidence.contradicting > kMostContradicting * count + kOutlineSlack * evidence.outline) {
    return fmt::format("is smaller or of another shape: {:.0f}% of the shape's pixels miss it",
                       100.0 * evidence.contradicting / evidence.covered);
  }
  if (evidence.footing == Sunk) return "is lower: the shape would reach into what it stands on";
  if (evidence.footing == Afloat && evidence.shareOfOutline(evidence.runsDown) > kMostRunningOn / 2)
    return "is taller: its sides go on below the shape";
  if (evidence.shareOfOutline(evidence.runsUp) > kMostRunningOn / 2) return "is taller, or has something on it";
  return evidence.ofColor < kLeastOfColor * count ? "has another colour" : "";
}

class PartFinder {
 public:
  PartFinder(const RgbdImage& image, const Vec3& up, const PartModel& model, const std::optional<Color>& color)
      : view_(image, model, color), up_(up), model_(model) {}

  std::vector<Fit> findAll() {
    constexpr int kMostSeeds = 100;
    constexpr int kMostMisses = 3;  // in a row, in one segment
    int tried = 0;
    std::vector<int> misses(view_.segments.size());
    for (const int seed : seedPixels(view_, model_)) {
      int& missed = misses[view_.segmentOf[seed]];
      if (view_.roles[seed] != Role::Candidate || missed == kMostMisses || ++tried > kMostSeeds) continue;
      missed = findLonePart(seed) ? 0 : missed + 1;
    }
    const size_t lone = fits_.size();
    for (const int segment : tooLarge_) fill(view_.segments[segment]);
    // Of flush parts, only those at a corner have edges enough to place them by.
    const auto isInner = [&](const Fit& fit) {
      const Evidence& evidence = fit.evidence;
      const auto open = std::ranges::count_if(evidence.runsOn, [&](int i) { return view_.roles[i] != Role::Taken; });
      return evidence.shareOfOutline(evidence.standingOut) < kCornered ||
             evidence.shareOfOutline(open) > kMostRunningOn;
    };
    fits_.erase(std::remove_if(fits_.begin() + static_cast<ptrdiff_t>(lone), fits_.end(), isInner), fits_.end());
    return std::move(fits_);
  }

  std::string whyNone() const {
    if (!nearestMiss_.empty()) return nearestMiss_;
    const auto shows = [&](Role role) { return std::ranges::count(view_.roles, role) >= ptrdiff_t{kLeastPixels}; };
    if (shows(Role::Candidate)) return "nothing in the picture has that shape and size";
    if (shows(Role::OtherColor)) return "nothing of about that size in the picture has that colour";
    return shows(Role::Support) ? "the picture shows only surfaces that are far larger" : "nothing is within its range";
  }

 private:
  Fit fitFrom(const Pose& rough) const {
    const Pose X_CM = alignFinely(view_, model_, rough);
    return {X_CM, Evidence(view_, model_, X_CM, up_)};
  }

  /// Those that the picture does not speak against, the best first.
  std::vector<Fit> fitsThrough(int seed) {
    constexpr double kRivalScore = 0.6;  // of the best
    constexpr size_t kFinalists = 3;
    std::vector<ScoredPose> poses = posesThrough(view_, model_, seed);
    const auto dropWeak = [&] {
      if (poses.empty()) return;
      const double least = std::max(view_.leastArea / model_.meanSilhouette() / 2, kRivalScore * poses[0].score);
      std::erase_if(poses, [&](const ScoredPose& pose) { return pose.score < least; });
    };
    dropWeak();
    for (ScoredPose& pose : poses) {
      pose.X_CM = alignRoughly(view_, model_, pose.X_CM);
      pose.score = closeScore(view_, model_, seed, pose.X_CM);
    }
    keepBestDistinct(poses, model_, kFinalists);
    dropWeak();
    std::vector<Fit> fits;
    for (const ScoredPose& pose : poses) {
      Fit fit = fitFrom(pose.X_CM);
      if (!isMiss(fit, misfitOf(fit.evidence))) fits.push_back(std::move(fit));
    }
    std::ranges::stable_sort(fits, std::greater(), &Fit::support);
    return fits;
  }

  bool findLonePart(int seed) {
    constexpr double kRoomForSeveral = 1.5;
    std::vector<Fit> fits = fitsThrough(seed);
    const Segment& segment = view_.segments[view_.segmentOf[seed]];
    const size_t tooSmall = std::erase_if(fits, [&](const Fit& fit) {
      return isMiss(fit, fit.runsOn() ? "is larger or of another shape: its surface goes on where the shape ends" : "");
    });
    if (tooSmall > 0 || segment.area > kRoomForSeveral * model_.meanSilhouette())
      tooLarge_.insert(view_.segmentOf[seed]);
    if (fits.empty() || isMiss(fits[0], doubtOf(fits[0], fits))) return false;
    setRole(fits_.emplace_back(std::move(fits[0])), Role::Taken);
    return true;
  }

  /// Why too little speaks for a fit; empty if enough does.
  std::string doubtOf(const Fit& fit, const std::vector<Fit>& rivals) const {
    constexpr double kPlainView = 0.85;
    constexpr double kAsGood = 0.93;
    constexpr double kOneFace = 0.93;  // of its pixels
    const Evidence& evidence = fit.evidence;
    if (evidence.shareInView() < kLeastInView)
      return fmt::format("has only {:.0f}% of the shape in view, and half is needed", 100 * evidence.shareInView());
    if (evidence.pixels.size() < kLeastPixels)
      return fmt::format("covers only {} pixels, and {} are needed", evidence.pixels.size(), kLeastPixels);
    // A single face that is closed in all round may be a piece of the floor.
    const int face = view_.segmentOf[evidence.pixels[evidence.pixels.size() / 2]];
    const auto onFace = std::ranges::count_if(evidence.pixels, [&](int i) { return view_.segmentOf[i] == face; });
    const bool showsSides = static_cast<double>(onFace) < kOneFace * static_cast<double>(evidence.pixels.size());
    if (evidence.shareOfOutline(evidence.standingOut) < kLeastStandingOut &&
        !(showsSides && evidence.shareInView() >= kPlainView))
      return "does not stand out from what is around it";
    const auto fitsToo = [&](const Fit& rival) {
      const Pose same = model_.symmetry.nearest(rival.X_CM, fit.X_CM.R);
      return static_cast<double>(rival.evidence.pixels.size()) >
                 kAsGood * static_cast<double>(evidence.pixels.size()) &&
             farthestCornerShift(model_.box, same, fit.X_CM) > model_.spacing;
    };
    const bool ambiguous = evidence.shareInView() < kPlainView && std::ranges::any_of(rivals, fitsToo);
    return ambiguous ? "is partly hidden, and could lie in more than one way" : "";
  }

  /// Parts that stand flush show no seam. They are found by filling their surface with the shape, from a corner, and
  /// by going back where that leaves a rest.
  bool fill(const Segment& segment) {
    constexpr double kFilled = 0.92;
    const auto taken = std::ranges::count_if(segment.pixels, [&](int i) { return view_.roles[i] == Role::Taken; });
    if (static_cast<double>(taken) >= kFilled * static_cast<double>(segment.pixels.size())) return true;
    if (--cornersLeft_ < 0) return false;
    view_.measureMargins();
    for (const Pose& pose : posesInCorner(view_, model_, segment)) {
      const Fit fit = fitFrom(pose);
      const Evidence& evidence = fit.evidence;
      if (!misfitOf(evidence).empty() || evidence.shareInView() < kLeastInView ||
          evidence.footing == Evidence::Footing::Afloat) {
        continue;
      }
      setRole(fits_.emplace_back(fit), Role::Taken);
      if (fill(segment)) return true;
      setRole(fit, Role::Candidate);
      fits_.pop_back();
    }
    return false;
  }

  void setRole(const Fit& fit, Role role) {
    for (const int i : fit.evidence.pixels) view_.roles[i] = role;
  }

  /// Whether there is a fault. That of the best fit is kept, to tell the user.
  bool isMiss(const Fit& fit, const std::string& fault) {
    if (!fault.empty() && fit.support() > missSupport_) {
      missSupport_ = fit.support();
      nearestMiss_ = "what fits best " + fault;
    }
    return !fault.empty();
  }

  Segmentation view_;
  Vec3 up_;  ///< in the camera's frame
  const PartModel& model_;
  std::vector<Fit> fits_;
  std::set<int> tooLarge_;  ///< segments in which the shape fits, with room to spare
  int cornersLeft_ = 60;
  std::string nearestMiss_;
  double missSupport_ = 0;
};

/// Its share in view, less what makes it a worse one to take. `drop` is how far below the highest it lies, in
/// diameters.
double rankOf(const Evidence& evidence, double drop) {
  constexpr double kCrowdedCost = 0.3;  // for neighbours along all of its outline
  constexpr double kDropCost = 0.1;
  constexpr double kAfloatCost = 0.15;  // it may be the top of something taller
  return evidence.shareInView() - kCrowdedCost * evidence.shareOfOutline(evidence.overhung + evidence.runsOn.size()) -
         kDropCost * std::min(drop, 1.0) - (evidence.footing == Evidence::Footing::Afloat ? kAfloatCost : 0);
}

}  // namespace

Located locate(const RgbdImage& image, const Pose& X_WC, const PartModel& model, const std::optional<Color>& color) {
  if (model.samples.empty()) return {{}, "the shape has no surface"};
  PartFinder finder(image, X_WC.R.row(2), model, color);
  std::vector<Fit> fits = finder.findAll();
  double highest = -kInfinity;
  const auto heightOf = [&](const Fit& fit) { return (X_WC * (fit.X_CM * model.box.center())).z(); };
  for (const Fit& fit : fits) highest = std::max(highest, heightOf(fit));
  std::ranges::stable_sort(fits, std::greater(), [&](const Fit& fit) {
    return rankOf(fit.evidence, (highest - heightOf(fit)) / model.diameter);
  });
  Located located{{}, fits.empty() ? finder.whyNone() : ""};
  for (Fit& fit : fits) {
    located.matches.push_back({model.symmetry.upright(X_WC * fit.X_CM), fit.evidence.shareInView(),
                               fit.evidence.rmsError, std::move(fit.evidence.pixels)});
  }
  return located;
}

void drawOutline(Image& picture, const Intrinsics& intrinsics, const PartModel& model, const Pose& X_CM,
                 const Color& color) {
  constexpr int kPixelsPerWidth = 400;  // of the picture, for each pixel that the line is wide
  const int width = intrinsics.width / kPixelsPerWidth + 1;
  const std::array shares{color.r, color.g, color.b};
  const ModelImage image(intrinsics, model, X_CM);
  image.forEachPixel([&](int u, int v, const Raster::Fragment& /*fragment*/) {
    for (int step = -width; step <= width; ++step) {
      for (const auto& [x, y] : {std::pair(u + step, v), std::pair(u, v + step)}) {
        if (image.at(x, y) != nullptr || !intrinsics.contains(x, y)) continue;
        for (size_t i = 0; i < 3; ++i)
          picture.rgba[size_t{4} * intrinsics.index(x, y) + i] = static_cast<uint8_t>(255 * shares[i]);
      }
    }
  });
}

}  // namespace workcell::vision
