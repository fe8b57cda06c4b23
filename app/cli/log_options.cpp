#include "cli/log_options.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/text.hpp"
#include "core/units.hpp"

namespace workcell {

std::vector<Option> LogOptions::after(std::vector<Option> own) {
  own.push_back({"--columns", &columns, "The robot that is meant, in a log of several", "NAME"});
  own.push_back({"--cutoff", &cutoffText,
                 "The cutoff of the log's filter; by default chosen for its noise, at most 20 Hz", "HZ"});
  return own;
}

JointLog LogOptions::read(const std::string& file, const Robot& robot, int tip, bool torques,
                          Warnings& warnings) const {
  LogRequest request{std::vector<int>(robot.dof()), robot.chain(tip), torques, columns};
  std::iota(request.joints.begin(), request.joints.end(), 0);
  JointLog log = readJointLog(file, robot, request, warnings);
  std::vector<std::string> still;
  std::vector<std::string> unmeasured;
  for (int j = 0; j < robot.dof(); ++j) {
    if (log.q[j].empty()) still.push_back(robot.joint(j).name);
    if (torques && !log.q[j].empty() && log.tau[j].empty()) unmeasured.push_back(robot.joint(j).name);
  }
  if (!still.empty()) warnings.push_back(describe({file}, join(still) + ": not in the log, so taken to stay at home"));
  if (!unmeasured.empty()) warnings.push_back(describe({file}, join(unmeasured) + ": no torque is in the log"));
  return log;
}

std::optional<double> LogOptions::cutoff() const {
  constexpr double kLowest = 0.01;
  if (!cutoffText) return std::nullopt;
  const double value = locatingErrors({"--cutoff"}, [&] { return parseQuantity(*cutoffText, Dimension::Frequency); });
  if (value < kLowest) throw InputError({"--cutoff"}, fmt::format("it must be at least {} Hz", kLowest));
  return value;
}

void refuseToOverwrite(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code absent;
    if (std::filesystem::equivalent(output, input, absent))
      throw InputError({output}, "this command reads that file, and will not replace it");
  }
}

}  // namespace workcell
