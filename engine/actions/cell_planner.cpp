#include "actions/cell_planner.hpp"

#include "kinematics/forward.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

MotionLimits motionLimitsOf(const CellRobot& robot) {
  const LimitsSpec& given = robot.spec().limits;
  MotionLimits limits;
  if (given.toolAcceleration) limits.linearSource = LimitKind::ToolAcceleration;
  if (given.toolAngularAcceleration) limits.angularSource = LimitKind::ToolAcceleration;
  for (const int j : robot.spec().armJoints) {
    // At worst, full acceleration turns into full braking within the smoothing time.
    const Joint& joint = robot.spec().robot->joint(j);
    const double ramp = (joint.acceleration + joint.deceleration) / joint.jerk;
    if (std::isfinite(ramp)) limits.smoothing = std::max(limits.smoothing, ramp);
  }
  limits.toolSpeed = given.toolSpeed.value_or(limits.toolSpeed);
  limits.toolAcceleration = given.toolAcceleration.value_or(limits.toolAcceleration);
  limits.toolAngularAcceleration = given.toolAngularAcceleration.value_or(limits.toolAngularAcceleration);
  limits.smoothing = given.smoothing.value_or(limits.smoothing);
  constexpr double kPidOvershoot = 0.15;
  if (robot.spec().controller.type == ControllerType::Pid) limits.speedMargin = kPidOvershoot;
  return limits;
}

/// A move that says nothing of its speed takes the robot's.
std::vector<Move> withDefaultSpeed(std::span<const Move> given, const Speed& speed) {
  std::vector<Move> moves(given.begin(), given.end());
  for (Move& move : moves) {
    if (move.speed || move.share || move.duration || move.jointSpeed.size() > 0) continue;
    move.speed = speed.tcp;
    move.share = speed.share;
  }
  return moves;
}

}  // namespace

CellPlanner::CellPlanner(const Cell& cell, const CellRobot& robot, const Tracker& tracker, size_t tool)
    : cell_(cell),
      robot_(robot),
      tracker_(tracker),
      tool_(robot.tools.all()[tool]),
      hold_(robot.payload.holds()[tool]),
      planner_(robot.payload.unloadedModel(), tool_.spec.tcp, cell.scene().seed),
      scene_(cell, robot, tool_, planner_.collisions()),
      limits_(motionLimitsOf(robot)) {}

SupposedWorld CellPlanner::snapshot() {
  scene_.update();
  SupposedWorld world{translation(tracker_.frameShift()) * robot_.plant.rootPose()};
  planner_.collisions().setRootPose(world.X_WR);
  for (BodyId id = 0; id < cell_.bodies.count(); ++id)
    world.poses.push_back(cell_.world.pose(id) * translation(cell_.sightings.errorOf(id).position));
  for (const Riders::Rider& rider : robot_.riders.all()) world.addRiders(rider.carrier, std::array{rider.part});
  constexpr double kSunkIn = 0.0005;
  for (const Contact& contact : cell_.world.contacts()) {
    if (contact.involves(robot_.plant.tip()) && contact.depth > kSunkIn)
      world.pressed.push_back(contact.other(robot_.plant.tip()));
  }
  addHeldParts(world);
  return world;
}

/// To this tool's plans, what the others hold rides on the flange.
void CellPlanner::addHeldParts(SupposedWorld& world) const {
  for (size_t i = 0; i < robot_.tools.all().size(); ++i) {
    const Tool& tool = robot_.tools.all()[i];
    const Payload::Hold& hold = robot_.payload.holds()[i];
    if (!hold.part) continue;
    const Pose X_TO = hold.believed.value_or(tool.X_WT.inverse() * world.poses[*hold.part]);
    if (&tool == &tool_) world.held = {*hold.part, X_TO};
    if (hold.part == hold_.part) continue;
    const Placement& tcp = robot_.spec().robot->placement(tool.spec.tcp);
    const CarriedPart carried{*hold.part, robot_.plant.root() + tcp.body, tcp.X_BL * X_TO};
    for (CarriedPart& rider : world.riders) {
      if (rider.carrier == carried.part) rider = {rider.part, carried.carrier, carried.X_CO * rider.X_CO};
    }
    world.riders.push_back(carried);
  }
}

void CellPlanner::suppose(const SupposedWorld& world, Allowance forLoad, std::span<const BodyId> avoided) {
  scene_.suppose(world);
  scene_.allowWork(world, forLoad);
  scene_.allowListed(world, avoided);
}

std::vector<VecX> CellPlanner::goalsAt(const SupposedWorld& world, const Pose& X_WT, const VecX& near,
                                       const PoseFreedom& freedom) {
  suppose(world, Allowance::Touch);
  return planner_.goalsAt(X_WT, near, freedom);
}

JointPath CellPlanner::planPath(const SupposedWorld& world, const VecX& start, const Move& move) {
  if (move.kind == MoveKind::Free) return planFree(world, start, move);
  suppose(world, Allowance::Touch);
  return planner_.planPath(start, move);
}

/// What the scene allows to be touched is solid all the same, so the move goes round it if there is a way.
JointPath CellPlanner::planFree(const SupposedWorld& world, const VecX& start, Move move) {
  constexpr double kRiderTilt = 5 * kDegree;
  constexpr double kTouching = 1e-4;
  for (const Tool& tool : robot_.tools.all()) {
    if (tool.gripper && tool.gripper->held()) move.tilt = std::min(move.tilt, tool.gripper->safeTilt());
  }
  if (std::ranges::any_of(robot_.riders.all(), [&](const auto& rider) { return rider.carrier != robot_.plant.root(); }))
    move.tilt = std::min(move.tilt, kRiderTilt);
  suppose(world, Allowance::None);
  JointPath through = planner_.planPath(start, move);

  std::vector<BodyId> avoided = scene_.listedBodies(world);
  if (avoided.empty()) return through;
  scene_.suppose(world);
  for (const VecX& end : {start, through.end()}) {
    for (const Encounter& it :
         planner_.collisions().encountersAlong(std::array{end}, kTouching, [](int) { return true; }))
      std::erase(avoided, scene_.bodyOf(it.obstacle));
  }
  if (avoided.empty()) return through;
  suppose(world, Allowance::None, avoided);
  try {
    return planner_.planPath(start, move);
  } catch (const MotionError&) {
    return through;
  }
}

JointPath CellPlanner::planCurve(const SupposedWorld& world, const VecX& start, const PoseCurve& curve) {
  suppose(world, Allowance::Touch);
  return planner_.planCurve(start, curve);
}

std::optional<Collision> CellPlanner::collision(const SupposedWorld& world, const VecX& q) {
  suppose(world, Allowance::Touch);
  return planner_.collisions().collision(q);
}

std::optional<Collision> CellPlanner::collision(const SupposedWorld& world, std::span<const VecX> poses) {
  suppose(world, Allowance::Touch);
  Clearance contacts;
  planner_.collisions().relaxClearance(robot_.servo.setpoint(), contacts);
  for (const VecX& q : poses) {
    if (auto found = planner_.collisions().collision(q, contacts)) return found;
  }
  return std::nullopt;
}

/// Moving the whole robot shifts the load with no need for inverse kinematics.
std::optional<Vec3> CellPlanner::firstClearShift(const SupposedWorld& world, const VecX& q,
                                                 std::span<const Vec3> shifts, double distance) {
  scene_.suppose(world);
  CollisionChecker& checker = planner_.collisions();
  const auto isLoad = [&](int body) { return scene_.isOn(Permit::Side::Load, body); };
  const auto found = std::ranges::find_if(shifts, [&](const Vec3& shift) {
    checker.setRootPose(translation(shift) * world.X_WR);
    return checker.encountersAlong(std::span(&q, 1), distance, isLoad).empty();
  });
  checker.setRootPose(world.X_WR);
  return found == shifts.end() ? std::nullopt : std::optional(*found);
}

std::vector<CellPlanner::NearBody> CellPlanner::bodiesAlong(const SupposedWorld& world, const JointPath& path,
                                                            Permit::Side side, double distance) {
  scene_.suppose(world);
  const std::vector<VecX> points = polylineOf(path);
  std::vector<NearBody> near;
  for (const auto& [obstacle, at] :
       planner_.collisions().encountersAlong(points, distance, [&](int body) { return scene_.isOn(side, body); })) {
    near.push_back({scene_.bodyOf(obstacle), tcpAt(pointOnPolyline(points, at)).p});
  }
  return near;
}

/// The acceleration that would just tear the held part loose, or make a rider slide.
double CellPlanner::safeAcceleration(std::span<const JointPath> paths) const {
  // A cup bears least when its part hangs sideways, which it may do only later on the way.
  std::vector<Mat3> turns{Mat3::Identity()};
  for (const JointPath& path : paths) {
    for (const double t : {0.5, 1.0})
      turns.emplace_back(interpolate(tcpAt(path.start), tcpAt(path.end()), t).R * tool_.X_WT.R.transpose());
  }
  double most = kInfinity;
  for (size_t i = 0; i < robot_.tools.all().size(); ++i) {
    const Payload::Hold& hold = robot_.payload.holds()[i];
    const Gripper* gripper = robot_.tools.all()[i].gripper.get();
    if (!hold.part || !gripper->held()) continue;
    const double ownFraction = cell_.bodies[*hold.part].inertia.mass / hold.believedMass;
    for (const Mat3& turn : turns)
      most = std::min(most, ownFraction * gripper->breakingAcceleration(turn) - (1 - ownFraction) * kGravity);
  }
  for (const Riders::Rider& rider : robot_.riders.all()) {
    if (rider.carrier == robot_.plant.root()) continue;
    // It slides at μg, tips at g times its half width over its height, and floats at g.
    const CellBody& body = cell_.bodies[rider.part];
    const Vec3 size = bounds(body.collisions, cell_.world.pose(rider.part)).sizes();
    const double grip =
        std::min({body.friction, cell_.bodies[rider.carrier].friction, size.head<2>().minCoeff() / size.z(), 1.0});
    most = std::min(most, kGravity * grip / (1 + grip));
  }
  return most;
}

MotionLimits CellPlanner::limitsAt(AccelerationCap cap, std::span<const JointPath> paths) const {
  constexpr double kGripMargin = 0.6;         // of the acceleration that would tear the part loose
  constexpr double kLeastAcceleration = 0.1;  // m/s²: a grip with nothing to spare still moves
  double factor = cap == AccelerationCap::None ? kInfinity : 1;
  if (cap == AccelerationCap::Grip) {
    const double safe = std::max(kGripMargin * safeAcceleration(paths), kLeastAcceleration);
    factor = std::min(safe / MotionLimits().toolAcceleration, 1.0);
  }
  MotionLimits limits = limits_;
  if (const BeltState* belt = tracker_.belt()) {
    constexpr double kLeastLeft = 0.1;  // of the limit; the run then fails for the belt's speed alone
    limits.toolSpeed = std::max(limits.toolSpeed - std::abs(belt->speed), kLeastLeft * limits.toolSpeed);
  }
  const auto scaleDefault = [&](double& acceleration, LimitKind& source) {
    if (source != LimitKind::GentleDefault) return;
    acceleration *= factor;
    if (factor < 1) source = LimitKind::GripStrength;
  };
  scaleDefault(limits.toolAcceleration, limits.linearSource);
  scaleDefault(limits.toolAngularAcceleration, limits.angularSource);
  return limits;
}

Trajectory CellPlanner::timePaths(const SupposedWorld& world, std::span<const JointPath> paths,
                                  std::span<const Move> moves, AccelerationCap cap) {
  suppose(world, Allowance::None);
  const Speed& robotSpeed = robot_.spec().speed;
  if (robotSpeed.share || std::ranges::any_of(moves, [](const Move& move) { return move.share.has_value(); }))
    cap = AccelerationCap::None;
  MotionLimits limits = limitsAt(cap, paths);
  if (!robot_.spec().limits.smoothing && !moves.empty()) {
    // Moves that are given plenty of time take some of it to start and stop.
    constexpr double kDurationOverSmoothing = 50;
    constexpr double kLongestSmoothing = 1;  // s
    const double shortest = std::ranges::min(moves, {}, &Move::duration).duration.value_or(0);
    limits.smoothing = std::max(std::min(shortest / kDurationOverSmoothing, kLongestSmoothing), limits.smoothing);
  }
  try {
    return planner_.timePaths(robot_.payload.believedModel(), paths, withDefaultSpeed(moves, robotSpeed), limits);
  } catch (const MotionError& error) {
    if (cap == AccelerationCap::None || error.kind() == MotionError::Kind::TorqueLimit) throw;
    return timePaths(world, paths, moves, AccelerationCap::None);  // a duration may need more than the gentle default
  }
}

Pose CellPlanner::tcpAt(const VecX& q) const {
  return planner_.collisions().rootPose() * linkPose(*robot_.spec().robot, q, tool_.spec.tcp);
}

Pose CellPlanner::resolve(const PoseSpec& pose, const VecX& q) const {
  const auto [owner, link] = splitFrame(pose.frame.text);
  if (owner != robot_.name()) return cell_.sightings.resolve(pose);
  if (link == "tcp") return tcpAt(q) * pose.local();
  return planner_.collisions().rootPose() * linkPose(*robot_.spec().robot, q, robot_.spec().frameLink(link)) *
         pose.local();
}

}  // namespace workcell
