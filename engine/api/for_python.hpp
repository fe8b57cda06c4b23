#pragma once

// What the Python module needs of the engine beyond the public headers. This is not installed, and not promised.

#include <workcell/robot.hpp>

namespace workcell::v1::internal {

struct StepKey {
  std::string name;
  std::string help;
  std::string takes;     ///< in words, with its unit and range
  std::string fallback;  ///< as written in a scene; empty for none
  std::string kind;      ///< flag, count, number, text, path, numbers, joints, list, map or any
  bool required = false;
};

struct StepKind {
  std::string name;
  std::string help;
  std::vector<StepKey> keys;
  bool shorthand = false;  ///< a bare value stands for its first key
};

/// From the declaration of the scene format.
WORKCELL_API std::vector<StepKind> stepKinds();

/// The source that `workcell derive --what PARTS` writes for SymPy; all of it for no parts.
WORKCELL_API std::string sympySource(const Robot& robot, const std::string& parts);

WORKCELL_API std::filesystem::path program();

}  // namespace workcell::v1::internal
