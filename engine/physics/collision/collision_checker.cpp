#include "physics/collision/collision_checker.hpp"

#include "physics/collision/broad_phase.hpp"
#include "physics/collision/pair_sweep.hpp"

namespace workcell {
namespace {

constexpr double kDeepestTouch = 0.001;  // m; how far shapes that may touch may sink in
constexpr double kDeepestPress = 0.01;
constexpr double kTouchingGap = 0.0002;  // m; shapes this near count as touching
/// Where a robot's links are is known better than where obstacles are.
constexpr double kLargestOwnClearance = 0.004;
/// Links with only one between them may nest by design, as a hand does in the fork of a wrist.
constexpr double kLargestNestedClearance = 0.001;
/// rad. On a longer run of stretches, the sag of each would leave many more pairs to be tested exactly.
constexpr double kLongestRun = 1.8;

using Allowances = std::map<std::pair<int, int>, Allowance>;

Allowance allowanceOf(const Allowances& allowances, const std::pair<int, int>& pair,
                      Allowance usual = Allowance::None) {
  const auto found = allowances.find(pair);
  return found == allowances.end() ? usual : found->second;
}

int allowanceBody(const Mover& mover) { return mover.held ? CollisionChecker::kHeldPart : mover.body; }

}  // namespace

struct CollisionChecker::State {
  DistanceChecks checks;
  Obstacles obstacles;
  BroadPhase broadPhase{checks, obstacles};
  Subdivision path{checks.robot()};
  Pose X_WR;
  std::vector<int> ignored;  ///< obstacles that the robot carries
  Allowances againstObstacles;
  Allowances againstOwn;
  size_t work = 0;

  State(const Robot& robot, int tip) : checks(robot, tip) {}

  const Mover& otherMover(const Suspect& suspect) const { return checks.movers()[suspect.pair->second]; }

  Allowance allowanceFor(const Suspect& suspect) const {
    const int body = allowanceBody(*suspect.mover);
    if (suspect.pair != nullptr) return allowanceOf(againstOwn, std::minmax(body, allowanceBody(otherMover(suspect))));
    if (std::ranges::count(ignored, suspect.pieces[1]) > 0) return Allowance::Any;
    return allowanceOf(againstObstacles, {body, suspect.pieces[1]},
                       allowanceOf(againstObstacles, {body, kEveryObstacle}));
  }

  double neededDistance(const Suspect& suspect, Allowance allowance, const Clearance& clearance) const {
    if (allowance == Allowance::Press) return -kDeepestPress;
    if (const auto found = clearance.relaxed.find(suspect.pieces); found != clearance.relaxed.end())
      return found->second;
    if (clearance.distance == 0 && allowance == Allowance::Touch) return -kDeepestTouch;
    if (suspect.pair == nullptr) return clearance.distance;
    const auto [near, far] = std::minmax({allowanceBody(*suspect.mover), allowanceBody(otherMover(suspect))});
    const auto& bodies = checks.robot().bodies();
    const bool nested = near > 0 && bodies[bodies[far].parent].parent == near;
    return std::min(clearance.distance, nested ? kLargestNestedClearance : kLargestOwnClearance);
  }

  /// Sets the path, and returns the pairs on it that boxes do not rule out and that are not allowed to meet.
  std::vector<Suspect>& suspectsAlong(std::span<const VecX> polyline, double distance) {
    path.reset(polyline, BroadPhase::kRun, kLongestRun);
    std::vector<Suspect>& suspects = broadPhase.suspects(X_WR, path, distance);
    work += path.count() * checks.movers().size() + suspects.size();
    std::erase_if(suspects, [&](const Suspect& suspect) { return allowanceFor(suspect) == Allowance::Any; });
    return suspects;
  }

  PairSweep sweep(const Suspect& suspect, const Clearance& clearance) {
    const auto& [moving, number, index] = suspect.pieces;
    const Piece& a = checks.pieces()[moving].piece;
    const double needed = neededDistance(suspect, allowanceFor(suspect), clearance);
    if (suspect.pair != nullptr) {
      const Piece& b = checks.pieces()[index].piece;
      return {
          path,
          {a, suspect.mover->body, *b.shape, otherMover(suspect).body, b.pose.inverse(), suspect.pair->motion, needed},
          work};
    }
    const Piece& b = obstacles[number].pieces[index];
    const Pose X_BR = (obstacles[number].pose * b.pose).inverse() * X_WR;
    return {path, {a, suspect.mover->body, *b.shape, 0, X_BR, suspect.mover->motion, needed}, work};
  }

  /// A cut at which the pair lacks its clearance, before the length `before`; null if there is none.
  Subdivision::Cut* findContact(const Suspect& suspect, const Clearance& clearance, PairSweep::Seek seek,
                                double before) {
    PairSweep pair = sweep(suspect, clearance);
    for (unsigned left = suspect.stretches; left != 0; left &= left - 1) {
      Subdivision::Stretch& stretch = path.stretch(suspect.firstStretch + std::countr_zero(left));
      if (stretch.from->length >= before) break;
      if (Subdivision::Cut* cut = pair.findContact(stretch, seek, before)) return cut;
    }
    return nullptr;
  }

  /// Tries the likeliest suspects, each at its likeliest cut.
  const Subdivision::Cut* probe(std::vector<Suspect>& suspects, const Clearance& clearance) {
    constexpr int kMostProbes = 5;
    for (auto next = suspects.begin(); next != suspects.end() && next - suspects.begin() < kMostProbes; ++next) {
      std::iter_swap(next, std::ranges::min_element(next, suspects.end(), {}, &Suspect::outside));
      if (next->outside > 1) break;
      Subdivision::Cut& cut = path.cut(next->nearestCut);
      if (sweep(*next, clearance).gapAt(cut, GapSize::Any)) return &cut;
    }
    return nullptr;
  }

  Collision describe(const Suspect& suspect, double distance) const {
    const auto& [moving, number, index] = suspect.pieces;
    return {.mover = checks.pieces()[moving].name,
            .other = suspect.pair != nullptr ? checks.pieces()[index].name : obstacles[number].name,
            .distance = distance,
            .ofOwnLinks = suspect.pair != nullptr && !suspect.mover->held};
  }
};

CollisionChecker::CollisionChecker(const Robot& robot, int tip) : state_(std::make_unique<State>(robot, tip)) {}
CollisionChecker::CollisionChecker(CollisionChecker&&) noexcept = default;
CollisionChecker& CollisionChecker::operator=(CollisionChecker&&) noexcept = default;
CollisionChecker::~CollisionChecker() = default;

void CollisionChecker::setRootPose(const Pose& X_WR) { state_->X_WR = X_WR; }
const Pose& CollisionChecker::rootPose() const { return state_->X_WR; }

size_t CollisionChecker::work() const { return state_->work; }

int CollisionChecker::addObstacle(std::string name, const Geometries& shapes, const Pose& X_WO) {
  return state_->obstacles.add(std::move(name), makePieces(shapes), X_WO);
}

void CollisionChecker::moveObstacle(int obstacle, const Pose& X_WO) { state_->obstacles.move(obstacle, X_WO); }

void CollisionChecker::removeObstacle(int obstacle) {
  if (std::ranges::count(state_->ignored, obstacle) > 0) release();
  std::erase_if(state_->againstObstacles, [&](const auto& entry) { return entry.first.second == obstacle; });
  state_->obstacles.remove(obstacle);
}

void CollisionChecker::hold(int obstacle, const Pose& X_TO) {
  release();
  carry(obstacle, state_->checks.tip().body, state_->checks.tip().X_BL * X_TO);
}

void CollisionChecker::carry(int obstacle, int body, const Pose& X_BO) {
  state_->checks.carry(state_->obstacles[obstacle].name, state_->obstacles[obstacle].pieces, body, X_BO);
  state_->ignored.push_back(obstacle);
}

void CollisionChecker::release() {
  state_->checks.release();
  state_->ignored.clear();
}

void CollisionChecker::allow(int body, int obstacle, Allowance allowance) {
  state_->againstObstacles[{body, obstacle}] = allowance;
}

void CollisionChecker::allowOwn(int body, int otherBody, Allowance allowance) {
  state_->againstOwn[std::minmax(body, otherBody)] = allowance;
}

void CollisionChecker::clearAllowances() {
  state_->againstObstacles.clear();
  state_->againstOwn.clear();
}

void CollisionChecker::relaxClearance(const VecX& q, Clearance& clearance) const {
  constexpr double kHeadroom = 1.5;  // so that a motion does not start with nothing to spare
  const Clearance wanted{std::max(kHeadroom * clearance.distance, kTouchingGap)};
  for (const Suspect& suspect : state_->suspectsAlong({&q, 1}, wanted.distance)) {
    const std::optional<double> gap = state_->sweep(suspect, wanted).gapAt(state_->path.cut(0), GapSize::Measured);
    if (!gap) continue;
    const double kept = *gap < kTouchingGap ? -kDeepestTouch : *gap / 2;
    clearance.relaxed[suspect.pieces] = std::min(kept, state_->neededDistance(suspect, Allowance::None, clearance));
  }
}

/// The worst collision of the first piece that has any, and with obstacles before those with the robot itself.
std::optional<Collision> CollisionChecker::collision(const VecX& q, const Clearance& clearance) const {
  std::vector<Suspect>& suspects = state_->suspectsAlong({&q, 1}, clearance.distance);
  const auto rank = [](const Suspect& it) { return std::pair(it.pair != nullptr, it.pieces[0]); };
  std::ranges::sort(suspects, {}, [&](const Suspect& it) { return std::pair(rank(it), it.pieces); });
  const Suspect* worst = nullptr;
  double least = kInfinity;
  for (const Suspect& suspect : suspects) {
    if (worst != nullptr && rank(suspect) != rank(*worst)) break;
    const auto gap = state_->sweep(suspect, clearance).gapAt(state_->path.cut(0), GapSize::Measured);
    if (gap && *gap < least) std::tie(worst, least) = std::pair(&suspect, *gap);
  }
  return worst == nullptr ? std::nullopt : std::optional(state_->describe(*worst, least));
}

std::optional<Collision> CollisionChecker::collisionAlong(std::span<const VecX> polyline,
                                                          const Clearance& clearance) const {
  if (polyline.empty()) return {};
  if (std::optional<Collision> atStart = collision(polyline[0], clearance)) return atStart;
  std::optional<Collision> found;
  double before = kInfinity;
  for (const Suspect& suspect : state_->suspectsAlong(polyline, clearance.distance)) {
    Subdivision::Cut* cut = state_->findContact(suspect, clearance, PairSweep::Seek::First, before);
    if (cut == nullptr) continue;
    before = cut->length;
    found = state_->describe(suspect, state_->sweep(suspect, clearance).gapAt(*cut, GapSize::Measured).value_or(0));
    found->at = state_->path.edgeAt(before);
  }
  return found;
}

std::optional<double> CollisionChecker::blockedAlong(std::span<const VecX> polyline, const Clearance& clearance,
                                                     Thoroughness thoroughness) const {
  std::vector<Suspect>& suspects = state_->suspectsAlong(polyline, clearance.distance);
  const Subdivision::Cut* cut = state_->probe(suspects, clearance);
  for (size_t i = 0; thoroughness == Thoroughness::Proof && cut == nullptr && i < suspects.size(); ++i)
    cut = state_->findContact(suspects[i], clearance, PairSweep::Seek::Any, kInfinity);
  return cut == nullptr ? std::nullopt : std::optional(state_->path.edgeAt(cut->length));
}

std::vector<Encounter> CollisionChecker::encountersAlong(std::span<const VecX> polyline, double distance,
                                                         const std::function<bool(int body)>& chosen) const {
  std::map<int, double> firstLengths;  // by obstacle
  for (const Suspect& suspect : state_->suspectsAlong(polyline, distance)) {
    if (suspect.pair != nullptr || !chosen(allowanceBody(*suspect.mover))) continue;
    double& first = firstLengths.try_emplace(suspect.pieces[1], kInfinity).first->second;
    if (const auto* cut = state_->findContact(suspect, {distance}, PairSweep::Seek::First, first)) first = cut->length;
  }
  std::vector<Encounter> met;
  for (const auto& [obstacle, length] : firstLengths) {
    if (std::isfinite(length)) met.push_back({obstacle, state_->path.edgeAt(length)});
  }
  std::ranges::stable_sort(met, {}, &Encounter::at);
  return met;
}

}  // namespace workcell
