#pragma once

// The library's classes have the names of the engine's. Within workcell::v1, the engine's are written in full.

#include <workcell/types.hpp>

#include "cell/run_error.hpp"
#include "core/diagnostic.hpp"
#include "core/pose.hpp"

namespace workcell::v1 {

/// Runs `action`, and turns the engine's errors into the library's.
template <class Action>
decltype(auto) translatingErrors(Action action) {
  try {
    return action();
  } catch (const workcell::InputError& error) {
    throw InputError(error.what());
  } catch (const workcell::RunError& error) {
    throw RunError(std::string(causeName(error.cause)), error.what());
  }
}

inline Transform toTransform(const Pose& pose) {
  Transform X = Transform::Identity();
  X.linear() = pose.R;
  X.translation() = pose.p;
  return X;
}

/// Throws InputError unless there is a finite value for each of these joints. `what` names them in the message.
void checkJointValues(const char* what, std::span<const double> values, const std::vector<std::string>& joints);

}  // namespace workcell::v1
