#include "api/boundary.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell::v1 {

void checkJointValues(const char* what, std::span<const double> values, const std::vector<std::string>& joints) {
  if (values.size() != joints.size()) {
    throw InputError(fmt::format("'{}' takes {} values, for {}, and {} are given", what, joints.size(), join(joints),
                                 values.size()));
  }
  for (size_t i = 0; i < values.size(); ++i) {
    if (!std::isfinite(values[i])) throw InputError(fmt::format("'{}' is {} for '{}'", what, values[i], joints[i]));
  }
}

}  // namespace workcell::v1
