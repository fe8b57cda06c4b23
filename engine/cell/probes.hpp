#pragma once

#include <functional>

#include "record/channel.hpp"

namespace workcell {

struct Probe {
  Channel channel;
  const double* value = nullptr;  ///< stays valid for the whole run
};

/// Where the log reads its values. All are added before the first step.
struct Probes {
  std::vector<Probe> peaked;                     ///< kept up at every step, and logged with their range between samples
  std::vector<Probe> sampled;                    ///< read only when a sample is taken
  std::vector<std::function<void()>> refreshes;  ///< bring `sampled` values up to date
};

/// `prefix` + x, y and z.
inline void addVectorProbes(std::vector<Probe>& probes, const std::string& prefix, const std::string& unit,
                            const Vec3& value) {
  for (int i = 0; i < 3; ++i) probes.push_back({{prefix + "xyz"[i], unit}, value.data() + i});
}

}  // namespace workcell
