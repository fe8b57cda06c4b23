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
                             {"end", step.end}});
  }
  for (const auto& [name, pose] : summary.objects) {
    json["objects"][name] = {{"xyz", tripleJson(pose.p)}, {"rpy", tripleJson(rpyFromRotation(pose.R))}};
  }
  for (const RobotSummary& robot : summary.robots)
    json["robots"][robot.name] = robotJson(robot, summary.estimatesOf(robot));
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
