#pragma once

#include "model/joint_log.hpp"
#include "scene/field.hpp"

namespace workcell {

struct PlayStep {
  Name log;
  std::optional<double> from;
  std::optional<double> to;
  double rate = 1;
  std::optional<double> cutoff;
  std::string columns;

  // Filled in on loading.
  std::shared_ptr<const JointLog> rows;  ///< those from `from` to `to`; the arm stands still between their pieces
};

Fields fieldsOf(PlayStep& play);

}  // namespace workcell
