#include "kinematics/workspace.hpp"

#include <fmt/format.h>

#include <map>

#include "core/random.hpp"
#include "kinematics/chain.hpp"

namespace workcell {
namespace {

/// Random joint positions within the limits, and where they put the tip.
class Sampler {
 public:
  Sampler(const Robot& robot, int tipLink, uint64_t seed, PoseTest test)
      : chain_(robot, tipLink), home_(robot.home()), random_(seed), test_(std::move(test)) {}

  bool passes(const VecX& q) const { return !test_ || test_(q); }

  const Chain& chain() const { return chain_; }
  Vec3 tip(const VecX& q) { return chain_.tipPose(q, poses_).p; }

  /// For the pose last taken: the horizontal direction across the second joint's axis, or zero if that is upright.
  Vec2 ahead() const {
    constexpr double kUpright = 0.9;  // cos 26°
    if (poses_.size() < 2) return Vec2::Zero();
    const Vec3 axis = poses_[1].R.col(2);
    if (std::abs(axis.z()) > kUpright) return Vec2::Zero();
    return chain_.bodies()[1].slides ? Vec2(axis.x(), axis.y()) : Vec2(axis.y(), -axis.x());
  }

  VecX anywhere() {
    VecX q = home_;
    for (const auto& coordinate : chain_.coordinates()) {
      const auto [low, high] = coordinate.span();
      q[coordinate.index] = random_.uniform(low, high);
    }
    return q;
  }

  VecX anywhereThatPasses() {
    constexpr int kMostTries = 2000;
    for (int i = 0; i < kMostTries; ++i) {
      if (VecX q = anywhere(); passes(q)) return q;
    }
    throw InputError(fmt::format("none of {} random poses is free", kMostTries));
  }

  /// Moves each joint by up to `amplitude` times its span.
  void shake(VecX& q, double amplitude) {
    for (const auto& coordinate : chain_.coordinates()) {
      const auto [low, high] = coordinate.span();
      const double position = q[coordinate.index] + random_.uniform(-amplitude, amplitude) * (high - low);
      const bool endless = coordinate.periodic && coordinate.upper - coordinate.lower >= 2 * kPi;
      q[coordinate.index] = endless ? position : std::min(std::max(position, low), high);
    }
  }

  /// The most that `score` can be, by climbing from several starts in ever smaller steps.
  double greatest(const std::function<double(const Vec3&)>& score) {
    constexpr int kStarts = 12;              // one climb may end on a local maximum
    constexpr double kFirstAmplitude = 0.5;  // reaches across the whole span
    constexpr double kLastAmplitude = 1e-5;
    constexpr double kCooling = 0.99;  // about a thousand steps for each climb
    double best = -kInfinity;
    for (int start = 0; start < kStarts; ++start) {
      VecX q = anywhereThatPasses();
      VecX trial = q;
      double own = score(tip(q));
      for (double amplitude = kFirstAmplitude; amplitude > kLastAmplitude; amplitude *= kCooling) {
        shake(trial = q, amplitude);
        const double reached = score(tip(trial));
        if (reached <= own || !passes(trial)) continue;
        q = trial;
        own = reached;
      }
      best = std::max(best, own);
    }
    return best;
  }

 private:
  Chain chain_;
  VecX home_;
  Random random_;
  PoseTest test_;
  BodyPoses poses_;
};

/// Which cells of a flat view the tip can reach. Random poses seldom come near the edge, so it spreads from each cell
/// reached to its neighbours by shaking the pose that reached it.
class ReachGrid {
 public:
  using View = std::function<Vec2(const Vec3&)>;
  static constexpr int kCellsAcross = 200;

  ReachGrid(Sampler& sampler, View view, const Vec2& low, double cell)
      : sampler_(sampler), view_(std::move(view)), corner_(low.array() - kMargin * cell), cell_(cell) {
    constexpr int kRandomPoses = 30000;  // about one for each cell
    constexpr int kPasses = 4;           // a later pass retries edge cells from their newer poses
    constexpr int kAttempts = 32;
    constexpr double kLeastAmplitude = 0.002;  // moves the tip by about a cell
    constexpr int kOctaves = 5;                // larger shakes help where the tip moves little
    for (int i = 0; i < kRandomPoses; ++i) visit(sampler_.anywhere());
    VecX trial;
    for (int pass = 0; pass < kPasses; ++pass) {
      for (size_t next = 0; next < reached_.size();) {  // the list grows on the way
        const int from = reached_[next++];
        for (int attempt = 0; attempt < kAttempts && onEdge(from); ++attempt) {
          sampler_.shake(trial = poses_[from], kLeastAmplitude * (1 << attempt % kOctaves));
          visit(trial);
        }
      }
    }
  }

  Outline outline() const {
    constexpr std::array<int, 4> kSteps = {1, kWidth, -1, -kWidth};
    constexpr std::array<int, 4> kCorners = {0, 1, kWidth + 1, kWidth};
    constexpr size_t kLongestSpeck = 8;  // edges; such loops are below the grid's accuracy
    std::multimap<int, int> edges;       // corner to corner, with the region on the left
    for (const int cell : reached_) {
      for (int side = 0; side < 4; ++side) {
        if (!has(cell + kSteps[(side + 3) % 4])) edges.emplace(cell + kCorners[side], cell + kCorners[(side + 1) % 4]);
      }
    }
    Outline loops;
    while (!edges.empty()) {
      std::vector<Vec2> loop;
      for (auto edge = edges.begin(); edge != edges.end();) {
        const auto [from, to] = *edge;
        const int row = from / kWidth;
        loop.emplace_back(corner_ + cell_ * Vec2(from % kWidth, row));
        edges.erase(edge);
        edge = edges.find(to);
      }
      if (loop.size() > kLongestSpeck) loops.push_back(smoothed(std::move(loop)));
    }
    return loops;
  }

 private:
  static constexpr double kMargin = 2.5;
  static constexpr int kWidth = kCellsAcross + 6;

  bool has(int cell) const { return taken_[cell]; }
  bool onEdge(int cell) const { return !(has(cell - 1) && has(cell + 1) && has(cell - kWidth) && has(cell + kWidth)); }

  /// A cell keeps its latest pose, so that the spreading is not held up by one that has run into a limit.
  void visit(const VecX& q) {
    const Vec2 place = (view_(sampler_.tip(q)) - corner_) / cell_;
    if (!(place.array() >= 1 && place.array() < kWidth - 1).all()) return;
    const int cell = static_cast<int>(place.y()) * kWidth + static_cast<int>(place.x());
    // Only poses at the edge are spread from, so the others need no test.
    if ((!has(cell) || onEdge(cell)) && !sampler_.passes(q)) return;
    if (!has(cell)) reached_.push_back(cell);
    taken_[cell] = true;
    poses_[cell] = q;
  }

  static std::vector<Vec2> smoothed(std::vector<Vec2> loop) {
    constexpr int kPasses = 12;  // enough to hide the grid's stairs
    const size_t n = loop.size();
    for (int pass = 0; pass < kPasses; ++pass) {
      const std::vector<Vec2> old = loop;
      for (size_t i = 0; i < n; ++i) loop[i] = (old[(i + n - 1) % n] + old[i] + old[(i + 1) % n]) / 3;
    }
    return loop;
  }

  Sampler& sampler_;
  View view_;
  Vec2 corner_;
  double cell_;
  std::vector<bool> taken_ = std::vector<bool>(size_t{kWidth} * kWidth);
  std::vector<VecX> poses_ = std::vector<VecX>(size_t{kWidth} * kWidth);
  std::vector<int> reached_;
};

std::optional<Vec2> verticalFirstAxis(const Chain& chain) {
  constexpr double kMostTilt = 2e-3;  // rad; allows for a right angle written as 1.57
  if (chain.bodies().empty()) return std::nullopt;
  const Body& first = chain.bodies().front();
  if (first.slides || first.X_PB.R.col(2).head<2>().norm() > kMostTilt) return std::nullopt;
  return first.X_PB.p.head<2>();
}

}  // namespace

Workspace computeWorkspace(const Robot& robot, int tipLink, const PoseTest& test) {
  constexpr double kClearlyFarther = 1.001;  // so that sampling noise does not mirror a symmetric arm
  constexpr double kLeastExtent = 1e-3;      // m; gives the cells a size if the tip cannot move
  Sampler sampler(robot, tipLink, 0, test);
  Workspace space{.axis = verticalFirstAxis(sampler.chain())};
  for (int i = 0; i < 3; ++i) {
    space.bounds.min()[i] = -sampler.greatest([i](const Vec3& p) { return -p[i]; });
    space.bounds.max()[i] = sampler.greatest([i](const Vec3& p) { return p[i]; });
  }
  const auto distance = [&](const Vec3& p) { return space.axis ? (p.head<2>() - *space.axis).norm() : p.norm(); };
  space.reach = sampler.greatest(distance);
  const auto forwards = [&](const Vec3& p) {
    if (!space.axis) return p.x();
    return sampler.ahead().dot(p.head<2>() - *space.axis) < 0 ? -distance(p) : distance(p);
  };
  const double front = sampler.greatest(forwards);
  const double back = sampler.greatest([&](const Vec3& p) { return -forwards(p); });
  const bool mirrored = space.axis && back > kClearlyFarther * front;
  space.extent = std::max({space.bounds.sizes().maxCoeff(), front + back, kLeastExtent});
  const double cell = space.extent / ReachGrid::kCellsAcross;
  const Vec3& low = space.bounds.min();
  const auto side = [&](const Vec3& p) { return Vec2(mirrored ? -forwards(p) : forwards(p), p.z()); };
  const auto top = [](const Vec3& p) { return Vec2(p.x(), p.y()); };
  space.side = ReachGrid(sampler, side, {mirrored ? -front : -back, low.z()}, cell).outline();
  space.top = ReachGrid(sampler, top, top(low), cell).outline();
  return space;
}

std::vector<Vec3> reachablePoints(const Robot& robot, int tipLink, int count, uint64_t seed, const PoseTest& test) {
  Sampler sampler(robot, tipLink, seed, test);
  std::vector<Vec3> points(count);
  for (Vec3& point : points) point = sampler.tip(sampler.anywhereThatPasses());
  return points;
}

}  // namespace workcell
