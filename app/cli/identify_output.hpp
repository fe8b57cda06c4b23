#pragma once

// How `workcell identify` shows its result.

#include <nlohmann/json_fwd.hpp>

#include "identification/identify.hpp"
#include "identification/torque_comparison.hpp"

namespace workcell {

struct IdentifyResult {
  const Robot& robot;  ///< as its file has it
  Identification identification;
  TorqueComparison comparison;
  size_t rowsFitted = 0;
  size_t rowsLeftOut = 0;
  double cutoff = 0;  ///< the lowest of the logs'
};

/// What the log did not show, and what the fit does not explain.
Warnings doubtsAbout(const IdentifyResult& result);

void printIdentification(const IdentifyResult& result);
nlohmann::ordered_json identificationJson(const IdentifyResult& result);

/// Measured against modelled torque, with a chart for each joint.
std::string identificationSvg(const IdentifyResult& result);

}  // namespace workcell
