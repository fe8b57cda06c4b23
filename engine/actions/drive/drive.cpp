#include <fmt/format.h>

#include <utility>

#include "actions/actions.hpp"
#include "actions/drive/scan_processor.hpp"
#include "cell/run_error.hpp"
#include "navigation/floor_map.hpp"
#include "navigation/route_follower.hpp"

namespace workcell {
namespace {

/// One `drive` or `dock`: plans, follows, and plans again until the base believes itself to be there.
class Navigator {
 public:
  Navigator(Actor& actor, const DriveStep& step)
      : actor_(actor), step_(step), base_(*actor.robot().base()), survey_(actor.cell(), actor.robot()) {
    if (base_.lidar() != nullptr) scans_.emplace(actor.robot(), survey_, actor.trace());
    const FloorPose frame = onFloor(actor.cell().sightings.believedPose(step.frame));
    request_ = {.footprint = survey_.footprint(),
                .goal = frame * step.to,
                .clearance = step.clearance,
                .rounding = step.rounding};
    if (step.heading) request_.heading = frame.heading + *step.heading;
    for (const Vec2& point : step.via) request_.waypoints.push_back(frame * point);
  }

  Task run() {
    constexpr int kMostStops = 40;
    constexpr int kMostCorrections = 6;
    if (step_.docks) locate(/*required=*/hasArrived());
    for (int stops = 0, corrections = 0; !hasArrived();) {
      if (stops > kMostStops) fail(Cause::NoPath, fmt::format("its lidar has stopped it {} times", kMostStops));
      if (corrections > kMostCorrections) {
        fail(Cause::CannotFollow,
             fmt::format("it is still {:.1f} mm from its goal after {} tries", 1000 * distance(), corrections));
      }
      const Route route = plan();
      co_await follow(route);
      while (!base_.isBraked()) co_await kNextStep;
      if (blocked_) {
        ++stops;
        detouring_ = true;
        scans_->locate();
        scans_->learn();
      } else {
        ++corrections;
        request_.waypoints.clear();
        if (step_.docks) locate(/*required=*/true);
      }
    }
    requireTrulyThere();
  }

 private:
  [[noreturn]] void fail(Cause cause, const std::string& reason) const {
    throw RunError(cause, fmt::format("'{}' cannot {}: {}", actor_.name(), actor_.step().text, reason));
  }

  void locate(bool required) {
    if (!scans_->locate() && required) fail(Cause::Lost, "its lidar sees too little of what is on its map");
  }

  /// Odometry drifts by centimetres, which expectations can judge; this is for a base that has no idea where it is.
  void requireTrulyThere() const {
    constexpr double kLargestDrift = 0.5;
    const double miss = (base_.frame().p.head<2>() - request_.goal).norm();
    if (miss > step_.within + kLargestDrift)
      fail(Cause::Lost, fmt::format("it believes that it has arrived, and is {:.2f} m from its goal", miss));
  }

  double distance() const { return (base_.estimate().position - request_.goal).norm(); }

  bool hasArrived() const {
    constexpr double kParkedAngle = 0.3 * kDegree;
    const double turn = request_.heading ? wrapAngle(*request_.heading - base_.estimate().heading) : 0;
    return request_.waypoints.empty() && distance() <= step_.within && std::abs(turn) <= kParkedAngle;
  }

  /// Just beside the goal, it backs off and comes in again rather than turn twice.
  std::optional<Route> shunt(const std::vector<FloorObstacle>& obstacles) const {
    constexpr double kNear = 0.03;
    constexpr double kShuntLength = 0.25;
    const FloorPose& pose = base_.estimate();
    if (!request_.waypoints.empty() || distance() > kNear) return std::nullopt;
    const double turn = wrapAngle(request_.heading.value_or(pose.heading) - pose.heading);
    const FloorPose goal{request_.goal, pose.heading + turn};
    const Vec2 offset = goal.local(pose.position);
    const FloorMap map(request_.footprint, obstacles, distance());
    for (const double length : {-kShuntLength, kShuntLength}) {
      Route route = {{pose, 0, turn}};
      const FloorPose start{goal * Vec2(offset.x(), 0), goal.heading};
      if (std::abs(offset.y()) < step_.within / 2) {
        route.push_back({start, -offset.x()});
      } else {
        route.push_back({start, length - offset.x()});
        route.push_back({route.back().at(1), -length});
      }
      if (std::ranges::none_of(route, [&](const auto& segment) { return map.obstacleOn(segment); })) return route;
    }
    return std::nullopt;
  }

  Route plan() {
    std::vector<FloorObstacle> obstacles = survey_.obstacles();
    if (scans_) obstacles.insert(obstacles.end(), scans_->found().begin(), scans_->found().end());
    if (const std::optional<Route> route = shunt(obstacles)) return *route;
    request_.start = base_.estimate();
    return detouring_ ? planDetour(request_, obstacles) : planRoute(request_, obstacles);
  }

  /// A bend passes its waypoint at no more than `rounding`.
  void dropPassedWaypoints(const Vec2& position) {
    constexpr double kSlack = 0.02;
    std::vector<Vec2>& ahead = request_.waypoints;
    while (!ahead.empty() && (ahead.front() - position).norm() < step_.rounding + kSlack) ahead.erase(ahead.begin());
  }

  /// Some of each limit is left for feedback.
  DriveLimits limits() const {
    constexpr double kPlannedFraction = 0.8;
    constexpr double kPlannedSpeedFraction = 0.97;
    constexpr double kSlowest = 0.005;  // m/s or rad/s
    const auto& [speed, acceleration] = base_.limits();
    const double share = step_.speed.share.value_or(1);
    const double ahead = std::min(kPlannedSpeedFraction * share * speed.ahead, step_.speed.tcp.value_or(kInfinity));
    return {{std::max(ahead, kSlowest), std::max(kPlannedFraction * share * speed.turn, kSlowest)},
            {kPlannedFraction * acceleration.ahead, kPlannedFraction * acceleration.turn}};
  }

  void show(const TimedRoute& timed) const {
    constexpr int kPoints = 200;
    PlannedPath& path = actor_.trace().planned.emplace_back(PlannedPath{actor_.name()});
    for (int i = 0; i <= kPoints; ++i) {
      const Vec2 point = timed.at(timed.duration() * i / kPoints).pose.position;
      path.points.emplace_back(point.x(), point.y(), base_.frame().p.z() + 0.005);
    }
  }

  bool seesObstacle(const Route& route, double progress) {
    constexpr double kStandOff = 0.6;
    const double speed = std::abs(base_.speed().ahead);
    const double stopping = speed * (base_.lidar()->period() + speed / (2 * base_.limits().acceleration.ahead));
    return scans_->isBlocked(routeAhead(route, progress, stopping + kStandOff), step_.clearance);
  }

  /// A docking base matches its scan once as it nears the goal. True if it has drifted too far to steer back on this
  /// route.
  bool relocalizesOffRoute() {
    constexpr double kApproach = 1.2;
    constexpr double kAstray = 0.1;
    if (!step_.docks || distance() > kApproach || std::exchange(approaching_, true)) return false;
    const Vec2 believed = base_.estimate().position;
    return scans_->locate() && (base_.estimate().position - believed).norm() > kAstray;
  }

  /// Whether the base has caught up with the reference, along the way and in heading.
  bool isOn(const FloorPose& reference) const {
    constexpr double kLostDistance = 0.5;
    constexpr double kLostAngle = 45 * kDegree;
    const Vec2 offset = reference.local(base_.estimate().position);
    const double turn = std::abs(wrapAngle(reference.heading - base_.estimate().heading));
    if (offset.norm() > kLostDistance || turn > kLostAngle) {
      const std::string saturated = describeSaturation(actor_.robot(), actor_.robot().spec().wheelJoints);
      fail(saturated.empty() ? Cause::CannotFollow : Cause::TorqueLimit,
           fmt::format("it is {:.0f} mm and {:.0f}° off its route{}", 1000 * offset.norm(), turn / kDegree,
                       saturated.empty() ? "; its wheels slip" : saturated));
    }
    return std::abs(offset.x()) < 5e-4 && turn < 0.05 * kDegree;
  }

  Task follow(const Route& route) {
    constexpr double kSettlingTime = 3;
    blocked_ = false;
    if (route.empty()) co_return;
    const TimedRoute timed(route, limits());
    show(timed);
    const Cell& cell = actor_.cell();
    RouteFollower follower(cell.step());
    const double start = cell.time();
    for (double nextScan = 0; cell.time() - start < timed.duration() + kSettlingTime;) {
      const double time = cell.time() - start;
      const TimedRoute::Point reference = timed.at(time);
      if (isOn(reference.pose) && time > timed.duration()) break;
      dropPassedWaypoints(reference.pose.position);
      if (scans_ && time >= nextScan) {
        nextScan += base_.lidar()->period();
        blocked_ = relocalizesOffRoute() || seesObstacle(route, reference.progress);
        if (blocked_) break;
      }
      base_.drive(follower.steer(reference, base_.estimate(), base_.speed()));
      co_await kNextStep;
    }
  }

  Actor& actor_;
  const DriveStep& step_;
  MobileBase& base_;
  FloorSurvey survey_;
  std::optional<ScanProcessor> scans_;
  RouteRequest request_;
  bool blocked_ = false;
  bool detouring_ = false;
  bool approaching_ = false;
};

}  // namespace

Task actions::drive(Actor& actor, const DriveStep& step) {
  Navigator navigator(actor, step);
  co_await navigator.run();
}

}  // namespace workcell
