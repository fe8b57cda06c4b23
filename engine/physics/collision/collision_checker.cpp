#include "physics/collision/collision_checker.hpp"

#include "kinematics/forward.hpp"
#include "physics/collision/distance_checks.hpp"
#include "physics/collision/obstacles.hpp"

namespace workcell {
namespace {

constexpr double kDeepestTouch = 0.001;  // m; how far shapes that may touch may sink in
constexpr double kDeepestPress = 0.01;
constexpr double kTouchingGap = 0.0002;  // m; shapes this near count as touching
/// Where a robot's links are is known better than where obstacles are.
constexpr double kLargestOwnClearance = 0.004;
/// Links with only one between them may nest by design, as a hand does in the fork of a wrist.
constexpr double kLargestNestedClearance = 0.001;
/// Travel that is allowed beyond the spare distance, so that advancement never stalls.
constexpr double kLeastAdvance = 0.002;
constexpr double kQueryRange = 0.4;  // m; a longer range would bring many more obstacles into each query

/// Either {moving piece, obstacle, piece of that obstacle} or {moving piece, kOwnPiece, another moving piece}.
using PiecePair = std::array<int, 3>;
constexpr int kOwnPiece = -1;

using Allowances = std::map<std::pair<int, int>, Allowance>;

Allowance allowanceOf(const Allowances& allowances, const std::pair<int, int>& pair,
                      Allowance usual = Allowance::None) {
  const auto found = allowances.find(pair);
  return found == allowances.end() ? usual : found->second;
}

int allowanceBody(const MovingPiece& moving) { return moving.held ? CollisionChecker::kHeldPart : moving.body; }

}  // namespace

struct CollisionChecker::State {
  DistanceChecks checks;
  Obstacles obstacles;
  Pose X_WR;
  std::vector<int> ignored;  ///< obstacles that the robot carries
  Allowances againstObstacles;
  Allowances againstOwn;
  size_t queries = 0;

  BodyPoses poses;
  std::vector<std::optional<Pose>> piecePoses;  ///< in the world, worked out when first needed

  State(const Robot& robot, int tip) : checks(robot, tip) {}

  void setPose(const VecX& q) {
    forwardKinematics(checks.robot(), q, poses);
    piecePoses.assign(checks.pieces().size(), std::nullopt);
  }

  double neededDistance(const PiecePair& pair, Allowance allowance, const Clearance& clearance) const {
    if (allowance == Allowance::Press) return -kDeepestPress;
    if (const auto found = clearance.relaxed.find(pair); found != clearance.relaxed.end()) return found->second;
    if (clearance.distance == 0 && allowance == Allowance::Touch) return -kDeepestTouch;
    if (pair[1] != kOwnPiece) return clearance.distance;
    const auto [near, far] =
        std::minmax({allowanceBody(checks.pieces()[pair[0]]), allowanceBody(checks.pieces()[pair[2]])});
    const auto& bodies = checks.robot().bodies();
    const bool nested = near > 0 && bodies[bodies[far].parent].parent == near;
    return std::min(clearance.distance, nested ? kLargestNestedClearance : kLargestOwnClearance);
  }

  const Pose& piecePose(int index) {
    const MovingPiece& moving = checks.pieces()[index];
    if (!piecePoses[index]) piecePoses[index] = X_WR * poses[moving.body] * moving.piece.pose;
    return *piecePoses[index];
  }

  /// Returns how far the pieces of a check may travel before its next query, up to `horizon`.
  /// Calls `tooNear(pair, distance)` for each pair that lacks its clearance.
  template <class TooNear>
  double runCheck(const DistanceCheck& check, const Clearance& clearance, double horizon, TooNear tooNear) {
    ++queries;
    const MovingPiece& moving = checks.pieces()[check.moving];
    const Pose& X_WM = piecePose(check.moving);
    double travel = horizon;
    double range = clearance.distance + travel;
    const auto measure = [&](const PiecePair& pair, Allowance allowance, const auto& distanceTo) {
      if (allowance == Allowance::Any) return;
      const double needed = neededDistance(pair, allowance, clearance);
      const double distance = distanceTo(DistanceQuery{needed, needed + travel});
      if (distance < needed) tooNear(pair, distance);
      travel = std::min(travel, std::max(distance - needed, 0.0) + std::max(kLeastAdvance, needed / 2));
      range = clearance.distance + travel;
    };

    if (check.other != DistanceCheck::kObstacles) {
      const MovingPiece& other = checks.pieces()[check.other];
      measure({check.moving, kOwnPiece, check.other},
              allowanceOf(againstOwn, std::minmax(allowanceBody(moving), allowanceBody(other))),
              [&](const DistanceQuery& query) {
                return distanceBound(moving.piece, X_WM, other.piece, piecePose(check.other), query);
              });
      return travel;
    }
    const Allowance usual = allowanceOf(againstObstacles, {allowanceBody(moving), kEveryObstacle});
    const auto allowance = [&](int number) {
      if (std::ranges::count(ignored, number) > 0) return Allowance::Any;
      return allowanceOf(againstObstacles, {allowanceBody(moving), number}, usual);
    };
    measure({check.moving, kFloor, 0}, allowance(kFloor),
            [&](const DistanceQuery& query) { return heightBound(moving.piece, X_WM, query); });
    obstacles.visitNear(
        moving.piece, X_WM, range, [&](int number) { return allowance(number) != Allowance::Any; },
        [&](int number, int index) {
          const Piece& piece = obstacles[number].pieces[index];
          measure({check.moving, number, index}, allowance(number), [&](const DistanceQuery& query) {
            return distanceBound(moving.piece, X_WM, piece, obstacles[number].pose * piece.pose, query);
          });
        });
    return travel;
  }

  /// As `runCheck`, keeping the worst collision.
  double findCollision(const DistanceCheck& check, const Clearance& clearance, double horizon,
                       std::optional<Collision>& found) {
    return runCheck(check, clearance, horizon, [&](const PiecePair& pair, double distance) {
      if (found && found->distance <= distance) return;
      const auto& pieces = checks.pieces();
      found = {pieces[pair[0]].name, pair[1] == kOwnPiece ? pieces[pair[2]].name : obstacles[pair[1]].name, distance};
      found->ofOwnLinks = pair[1] == kOwnPiece && !pieces[pair[0]].held;
    });
  }

  /// Conservative advancement. `query(check, horizon, at)` returns how far the check's pieces may travel before it is
  /// asked again, or nothing to stop.
  template <class Query>
  void advance(std::span<const VecX> polyline, const std::vector<DistanceCheck>& list, Query query) {
    const auto count = std::ssize(list);
    VecX spare = VecX::Zero(count);  // the travel left to each check before its next query
    // A check with less than this fraction of its travel left runs along with one that is due, to save computing a
    // pose.
    constexpr double kEarlyFraction = 0.3;
    constexpr double kLeastRate = 1e-12;  // avoids dividing by zero for a piece that does not move
    VecX early = VecX::Zero(count);
    VecX rates(count);
    VecX q;
    for (size_t edge = 0; edge + 1 < polyline.size(); ++edge) {
      const VecX step = polyline[edge + 1] - polyline[edge];
      for (int i = 0; i < count; ++i) rates[i] = std::max(list[i].motionBound.dot(step.cwiseAbs()), kLeastRate);
      VecX due = spare.cwiseQuotient(rates);
      for (double t = count > 0 ? due.minCoeff() : 1; t < 1; t = due.minCoeff()) {
        q = polyline[edge] + t * step;
        setPose(q);
        for (int i = 0; i < count; ++i) {
          if ((due[i] - t) * rates[i] > early[i]) continue;
          const double horizon = std::min(kQueryRange, rates[i] * (static_cast<double>(polyline.size() - edge)));
          const std::optional<double> travel = query(list[i], horizon, static_cast<double>(edge) + t);
          if (!travel) return;
          due[i] = t + *travel / rates[i];
          early[i] = kEarlyFraction * *travel;
        }
      }
      spare = (due.array() - 1) * rates.array();
    }
  }
};

CollisionChecker::CollisionChecker(const Robot& robot, int tip) : state_(std::make_unique<State>(robot, tip)) {}
CollisionChecker::CollisionChecker(CollisionChecker&&) noexcept = default;
CollisionChecker& CollisionChecker::operator=(CollisionChecker&&) noexcept = default;
CollisionChecker::~CollisionChecker() = default;

void CollisionChecker::setRootPose(const Pose& X_WR) { state_->X_WR = X_WR; }
const Pose& CollisionChecker::rootPose() const { return state_->X_WR; }

size_t CollisionChecker::queryCount() const { return state_->queries; }

int CollisionChecker::addObstacle(std::string name, const Geometries& shapes, const Pose& X_WO) {
  return state_->obstacles.add(std::move(name), shapes, X_WO);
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
  state_->setPose(q);
  for (const DistanceCheck& check : state_->checks.all()) {
    state_->runCheck(check, wanted, 0, [&](const PiecePair& pair, double distance) {
      const double kept = distance < kTouchingGap ? -kDeepestTouch : distance / 2;
      clearance.relaxed[pair] = std::min(kept, state_->neededDistance(pair, Allowance::None, clearance));
    });
  }
}

std::optional<Collision> CollisionChecker::collision(const VecX& q, const Clearance& clearance) const {
  state_->setPose(q);
  std::optional<Collision> found;
  for (const DistanceCheck& check : state_->checks.all()) {
    state_->findCollision(check, clearance, 0, found);
    if (found) break;
  }
  return found;
}

std::optional<Collision> CollisionChecker::collisionAlong(std::span<const VecX> polyline,
                                                          const Clearance& clearance) const {
  if (polyline.empty()) return {};
  std::optional<Collision> found;
  state_->advance(polyline, state_->checks.all(), [&](const DistanceCheck& check, double horizon, double at) {
    const double travel = state_->findCollision(check, clearance, horizon, found);
    if (found) found->at = at;
    return found ? std::nullopt : std::optional(travel);
  });
  if (found) return found;
  found = collision(polyline.back(), clearance);
  if (found) found->at = static_cast<double>(polyline.size() - 1);
  return found;
}

std::vector<Encounter> CollisionChecker::encountersAlong(std::span<const VecX> polyline, double distance,
                                                         const std::function<bool(int body)>& chosen) const {
  std::vector<DistanceCheck> list = state_->checks.all();
  std::erase_if(list, [&](const DistanceCheck& check) {
    return check.other != DistanceCheck::kObstacles || !chosen(allowanceBody(state_->checks.pieces()[check.moving]));
  });
  // What has been met is ignored for the rest of the way, so that sliding along it takes no short steps.
  const size_t carried = state_->ignored.size();
  std::vector<Encounter> met;
  const auto query = [&](const DistanceCheck& check, double horizon, double at) {
    return std::optional(state_->runCheck(check, {distance}, horizon, [&](const PiecePair& pair, double /*distance*/) {
      if (std::ranges::count(met, pair[1], &Encounter::obstacle) > 0) return;
      met.push_back({pair[1], at});
      state_->ignored.push_back(pair[1]);
    }));
  };
  state_->advance(polyline, list, query);
  state_->setPose(polyline.back());
  for (const DistanceCheck& check : list) query(check, 0, static_cast<double>(polyline.size() - 1));
  state_->ignored.resize(carried);
  return met;
}

}  // namespace workcell
