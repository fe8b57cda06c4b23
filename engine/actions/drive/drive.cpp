#include <fmt/format.h>

#include <utility>

#include "actions/actions.hpp"
#include "actions/drive/scan_processor.hpp"
#include "cell/run_error.hpp"
#include "navigation/route_follower.hpp"
#include "navigation/shunt.hpp"
#include "navigation/traction.hpp"

namespace workcell {
namespace {

/// One `drive` or `dock`: plans, follows, and plans again until the base believes itself to be there.
/// Routes are those of the point that the base turns about, which a load moves away from a skid steer's own frame.
class Navigator {
 public:
  Navigator(Actor& actor, const DriveStep& step)
      : actor_(actor), step_(step), base_(*actor.robot().base()), survey_(actor.cell(), actor.robot()) {
    if (base_.lidar() != nullptr) scans_.emplace(actor.robot(), survey_, actor.trace());
    const FloorPose frame = onFloor(actor.cell().sightings.believedPose(step.frame));
    // Odometry knows nothing of sliding, so to it the base turns about its own frame.
    if (actor.robot().spec().drive.localization == Localization::Truth)
      centre_.x() = turningCentre(base_.layout(), survey_.inertia());
    goal_ = frame * step.to;
    request_ = routeRequestFor(base_.layout());
    for (const Vec2& corner : survey_.footprint()) request_.footprint.emplace_back(corner - centre_);
    request_.clearance = step.clearance;
    request_.rounding = step.rounding;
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
    const double miss = (base_.frame().p.head<2>() - goal_).norm();
    if (miss > step_.within + kLargestDrift)
      fail(Cause::Lost, fmt::format("it believes that it has arrived, and is {:.2f} m from its goal", miss));
  }

  double distance() const { return (base_.estimate().position - goal_).norm(); }

  bool hasArrived() const {
    constexpr double kParkedAngle = 0.3 * kDegree;
    constexpr double kParkedCarAngle = 1 * kDegree;  // it cannot turn on the spot to put its heading right
    const double turn = request_.heading ? wrapAngle(*request_.heading - base_.estimate().heading) : 0;
    return request_.waypoints.empty() && distance() <= step_.within &&
           std::abs(turn) <= (base_.limits().steering ? kParkedCarAngle : kParkedAngle);
  }

  /// Where it believes its turning centre to be.
  FloorPose pose() const { return {base_.estimate() * centre_, base_.estimate().heading}; }

  Route plan() {
    try {
      return findRoute();
    } catch (const MotionError& error) {
      throw MotionError(error).at({.goal = Vec3(goal_.x(), goal_.y(), 0)});
    }
  }

  Route findRoute() {
    std::vector<FloorObstacle> obstacles = survey_.obstacles();
    if (scans_) obstacles.insert(obstacles.end(), scans_->found().begin(), scans_->found().end());
    request_.start = pose();
    request_.goal = FloorPose{goal_, request_.heading.value_or(pose().heading)} * centre_;
    if (const std::optional<Route> route = planShunt(request_, obstacles, step_.within)) return *route;
    const auto search = [&](const RouteRequest& it) {
      return detouring_ ? planDetour(it, obstacles) : planRoute(it, obstacles);
    };
    if (request_.heading || centre_.isZero(0)) return search(request_);
    // Where the turning centre must end depends on the heading that it arrives with, which a first route tells.
    RouteRequest arriving = request_;
    arriving.goal = goal_;
    const Route first = search(arriving);
    arriving.heading = first.empty() ? pose().heading : first.back().at(1).heading;
    arriving.goal = FloorPose{goal_, *arriving.heading} * centre_;
    return search(arriving);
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
    const DriveLimits& most = base_.limits();
    const FloorSpeed traction =
        tractionLimits(base_.layout(), survey_.inertia(), actor_.cell().scene().physics.floorFriction);
    const double share = step_.speed.share.value_or(1);
    const double ahead =
        std::min(kPlannedSpeedFraction * share * most.speed.ahead, step_.speed.tcp.value_or(kInfinity));
    DriveLimits planned{{std::max(ahead, kSlowest), std::max(kPlannedFraction * share * most.speed.turn, kSlowest)},
                        {kPlannedFraction * std::min(most.acceleration.ahead, traction.ahead),
                         kPlannedFraction * std::min(most.acceleration.turn, traction.turn)},
                        {kPlannedSpeedFraction * most.wheelSpeed.ahead, kPlannedFraction * most.wheelSpeed.turn},
                        most.steering};
    if (planned.steering) planned.steering->rate *= kPlannedFraction;
    return planned;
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
    const double speed = std::hypot(base_.speed().ahead, base_.speed().left);
    const double stopping = speed * (base_.lidar()->period() + speed / (2 * base_.limits().acceleration.ahead));
    return scans_->isBlocked(request_.footprint, routeAhead(route, progress, stopping + kStandOff), step_.clearance);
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

  /// Whether the base has caught up with the reference, in each way that it can while it stands.
  bool isOn(const FloorPose& reference) const {
    constexpr double kLostDistance = 0.5;
    constexpr double kLostAngle = 45 * kDegree;
    const Vec2 offset = reference.local(pose().position);
    const double turn = std::abs(wrapAngle(reference.heading - base_.estimate().heading));
    if (offset.norm() > kLostDistance || turn > kLostAngle) {
      const std::string saturated = describeSaturation(actor_.robot(), actor_.robot().spec().wheelJoints);
      fail(saturated.empty() ? Cause::CannotFollow : Cause::TorqueLimit,
           fmt::format("it is {:.0f} mm and {:.0f}° off its route{}", 1000 * offset.norm(), turn / kDegree,
                       saturated.empty() ? "; its wheels slip" : saturated));
    }
    constexpr double kSettledDistance = 5e-4;
    constexpr double kSettledAngle = 0.05 * kDegree;
    return (request_.slides ? offset.norm() : std::abs(offset.x())) < kSettledDistance &&
           (base_.limits().steering || turn < kSettledAngle);
  }

  void command(RouteFollower& follower, const TimedRoute::Point& reference) {
    switch (base_.layout().kind()) {
      case WheelLayout::Kind::Differential:
        return base_.drive(follower.steerDifferential(reference, pose(), base_.speed()));
      case WheelLayout::Kind::Mecanum:
        return base_.drive(follower.steerMecanum(reference, pose(), base_.speed()));
      case WheelLayout::Kind::Steered:
        const auto [ahead, curvature] = follower.steerCar(reference, pose(), base_.speed(), *base_.limits().steering);
        base_.steer(curvature);
        return base_.drive({ahead});
    }
  }

  Task follow(const Route& route) {
    constexpr double kSettlingTime = 3;
    blocked_ = false;
    if (route.empty()) co_return;
    const TimedRoute timed(route, limits(), base_.curvature());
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
      command(follower, reference);
      co_await kNextStep;
    }
  }

  Actor& actor_;
  const DriveStep& step_;
  MobileBase& base_;
  FloorSurvey survey_;
  std::optional<ScanProcessor> scans_;
  Vec2 goal_ = Vec2::Zero();    ///< of the base frame
  Vec2 centre_ = Vec2::Zero();  ///< the turning centre, in that frame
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
