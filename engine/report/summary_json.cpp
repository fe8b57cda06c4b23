#include "report/summary_json.hpp"

#include <nlohmann/json.hpp>

namespace workcell {
namespace {

using Json = nlohmann::ordered_json;

Json tripleJson(const Vec3& v) { return {v.x(), v.y(), v.z()}; }

Json lineJson(int line) { return line > 0 ? Json(line) : Json(); }

Json robotJson(const RobotSummary& robot, const std::string& estimates) {
  Json joints = Json::array();
  for (const JointStatistics& joint : robot.joints) {
    joints.push_back({{"name", joint.name},
                      {"min_torque", joint.minTorque},
                      {"max_torque", joint.maxTorque},
                      {"mean_torque", joint.meanTorque},
                      {"rms_torque", joint.rmsTorque},
                      {"torque_limit", joint.torqueLimit},
                      {"peak_speed", joint.peakSpeed},
                      {"speed_limit", joint.speedLimit}});
  }
  return {{"joints", joints},
          {"tracking_error", robot.trackingError},
          {"slip", robot.slip},
          {"estimated", robot.estimated},
          {"estimates", estimates}};
}

Json pathJson(const PathRecord& path) {
  return {{"robot", path.robot},         {"start", path.start}, {"end", path.end},
          {"length", path.length},       {"speed", path.speed}, {"min_speed", path.leastSpeed},
          {"max_speed", path.mostSpeed}, {"force", path.force}, {"deviation", path.deviation}};
}

void addSizing(const RobotSummary& robot, const RobotSizing& sizing, Json& json) {
  for (const JointSizing& joint : sizing.joints) {
    const auto own = std::ranges::find(robot.joints, joint.name, &JointStatistics::name);
    if (own == robot.joints.end()) continue;
    Json motor;
    if (joint.motor) {
      motor = {{"gear_ratio", joint.motor->gearRatio},
               {"peak_speed", joint.motor->peakSpeed},
               {"peak_torque", joint.motor->peakTorque},
               {"rms_torque", joint.motor->rmsTorque}};
    }
    json["joints"][own - robot.joints.begin()].update(
        Json{{"curve_use", joint.curveUse},
             {"rated_torque", joint.ratedTorque},
             {"rated_use", std::isfinite(joint.ratedTorque) ? own->rmsTorque / joint.ratedTorque : NAN},
             {"motor", motor},
             {"peak_power", joint.peakPower},
             {"energy", joint.energy}});
  }
  const EnergyBalance& energy = sizing.energy;
  json["drivetrain"] = sizing.drivetrain;
  json["energy"] = {{"drawn", energy.drawn},     {"friction", energy.friction}, {"gear_loss", energy.gearLoss},
                    {"braking", energy.braking}, {"stored", energy.stored},     {"contact", energy.contact},
                    {"other", energy.other()}};
  json["foot"] = nullptr;
  if (const auto& foot = sizing.foot) {
    json["foot"] = {{"vertical_force", foot->verticalForce},
                    {"horizontal_force", foot->horizontalForce},
                    {"tilting_moment", foot->tiltingMoment},
                    {"turning_moment", foot->turningMoment}};
  }
}

void addBottlenecks(const Summary& summary, Json& json) {
  const auto jointJson = [](const std::string& joint) { return joint.empty() ? Json() : Json(joint); };
  for (const auto& [step, limit, joint, time] : summary.stepLimits) {
    if (step >= summary.steps.size()) continue;
    json["steps"][step]["limited_by"].push_back({{"limit", limit}, {"joint", jointJson(joint)}, {"time", time}});
  }
  for (const auto& [robot, limit, joint, time, line] : bottlenecksOf(summary.steps, summary.stepLimits)) {
    json["bottlenecks"].push_back(
        {{"robot", robot}, {"limit", limit}, {"joint", jointJson(joint)}, {"time", time}, {"line", lineJson(line)}});
  }
}

}  // namespace

std::string summaryJson(const Summary& summary) {
  Json json = {{"format", 1},
               {"passed", summary.passed},
               {"sim_time", summary.simTime},
               {"cycle_time", summary.cycleTime},
               {"wall_time", summary.wallTime},
               {"failure", nullptr},
               {"checks", Json::array()},
               {"steps", Json::array()},
               {"bottlenecks", Json::array()},
               {"objects", Json::object()},
               {"robots", Json::object()},
               {"drawings", Json::array()},
               {"paths", Json::array()},
               {"figures", Json::array()},
               {"warnings", summary.warnings}};
  if (const auto& failure = summary.failure) {
    json["failure"] = {{"time", failure->time},
                       {"line", lineJson(failure->line)},
                       {"cause", causeName(failure->cause)},
                       {"message", failure->message}};
  }
  for (const CheckResult& check : summary.checks) {
    json["checks"].push_back({{"name", check.name},
                              {"passed", check.passed},
                              {"measured", check.measured},
                              {"limit", check.limit},
                              {"unit", check.unit},
                              {"line", lineJson(check.line)}});
  }
  for (const StepSpan& step : summary.steps) {
    json["steps"].push_back({{"robot", step.robot},
                             {"line", lineJson(step.line)},
                             {"name", step.name},
                             {"start", step.start},
                             {"end", step.end},
                             {"limited_by", Json::array()}});
  }
  addBottlenecks(summary, json);
  for (const auto& [name, pose] : summary.objects) {
    json["objects"][name] = {{"xyz", tripleJson(pose.p)}, {"rpy", tripleJson(rpyFromRotation(pose.R))}};
  }
  for (const RobotSummary& robot : summary.robots) {
    json["robots"][robot.name] = robotJson(robot, summary.estimatesOf(robot));
    if (const RobotSizing* sizing = summary.sizingOf(robot)) addSizing(robot, *sizing, json["robots"][robot.name]);
  }
  for (const DrawingRecord& drawing : summary.drawings) {
    json["drawings"].push_back({{"robot", drawing.robot},
                                {"start", drawing.start},
                                {"end", drawing.end},
                                {"force", drawing.force},
                                {"deviation", drawing.deviation}});
  }
  for (const PathRecord& path : summary.paths) json["paths"].push_back(pathJson(path));
  for (const auto& [name, value, unit] : summary.figures)
    json["figures"].push_back({{"name", name}, {"value", value}, {"unit", unit}});
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace workcell
