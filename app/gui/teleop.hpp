#pragma once

#include <mutex>

#include "formats/yaml/yaml.hpp"
#include "program/teleop/pendant.hpp"

namespace workcell {

class Teleoperator;

/// Where an operator takes a robot over from its program.
struct Takeover {
  std::string robot;
  double time = 0;
  YamlPath list;  ///< with `index`, the place in the program for what is taught
  size_t index = 0;
};

/// As lines of a program.
std::string stepsAsText(const std::vector<TaughtStep>& steps);

/// Carries the operator's keys from the window's thread to the simulation's.
class PendantLine {
 public:
  explicit PendantLine(Takeover at) : takeover(std::move(at)) {}

  void hold(PendantKeys keys);
  void press(PendantButton button);

  /// On the simulation's thread, before each step.
  void deliver(Teleoperator& teleoperator);

  const Takeover takeover;

 private:
  std::mutex mutex_;
  std::optional<PendantKeys> keys_;
  std::vector<PendantButton> buttons_;
};

}  // namespace workcell
