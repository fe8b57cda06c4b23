#include "api/robot_readings.hpp"

#include <fmt/format.h>

#include "api/robot_model.hpp"

namespace workcell::v1 {

RobotReadings::RobotReadings(Actor& actor) : actor_(actor) {
  const RobotSpec& spec = actor.robot().spec();
  for (int j = 0; j < spec.robot->dof(); ++j) {
    const bool ofArm = std::ranges::count(spec.armJoints, j) + std::ranges::count(spec.passiveJoints, j) > 0;
    if (!spec.armJoints.empty() && !ofArm) continue;
    joints_.push_back(j);
    jointNames_.push_back(spec.robot->joint(j).name);
  }
  if (MobileBase* base = actor.robot().base(); base != nullptr && base->lidar() != nullptr)
    lidar_.emplace(*base->lidar());
}

const Robot& RobotReadings::model() {
  constexpr double kNotableTilt = 1e-3;
  const CellRobot& robot = actor_.robot();
  const Inertia& load = robot.payload.believedInertia();
  const Mat3& R_WR = robot.plant.rootPose().R;
  if (model_ && load.mass == modelledLoad_.mass && load.com == modelledLoad_.com &&
      (R_WR.row(2) - modelledRoot_.row(2)).norm() < kNotableTilt)
    return *model_;
  modelledLoad_ = load;
  modelledRoot_ = R_WR;
  return model_.emplace(
      RobotModel::share({withOnlyJoints(robot.payload.believedModel(), joints_, robot.sensors.state().q),
                         robot.spec().tcp,
                         {.acceleration = kGravity * R_WR.row(2).transpose()}}));
}

Lidar& RobotReadings::lidar() {
  if (!lidar_) throw InputError(fmt::format("'{}' has no lidar; give its 'drive' one", actor_.name()));
  return *lidar_;
}

const VecX& RobotReadings::scan() {
  const Cell& cell = actor_.cell();
  if (cell.time() < nextScan_ - cell.step() / 2) return scan_;
  const CellRobot& robot = actor_.robot();
  scan_ = lidar().ranges([&](BodyId body) {
    return body != kFloorBody && !robot.plant.owns(body) && !robot.riders.contains(body) &&
           robot.payload.part() != body;
  });
  nextScan_ = cell.time() + lidar_->period();
  std::vector<LineSegment>& rays = actor_.trace().rays;
  rays.clear();
  for (const Vec3& point : lidar_->points(scan_)) rays.push_back({lidar_->pose().p, point});
  return scan_;
}

}  // namespace workcell::v1
