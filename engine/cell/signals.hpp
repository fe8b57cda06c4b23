#pragma once

#include "cell/probes.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// The named numbers by which programs and devices talk. References to them stay valid.
class Signals {
 public:
  explicit Signals(Probes& probes) : probes_(probes) {}

  /// Made at 0 when first named, and logged as `signals/NAME` if that is before the first step.
  double& operator[](const Name& name);

  /// Declares a signal of a device's own, as `DEVICE/NAME`.
  double& addToDevice(const std::string& name);
  bool isOfDevice(const std::string& name) const { return std::ranges::count(ofDevices_, name) > 0; }

  /// Throws InputError if a `DEVICE/NAME` was asked for that the device lacks.
  void check(const Scene& scene) const;

 private:
  Probes& probes_;
  std::map<std::string, double> values_;
  std::vector<Name> firstUses_;
  std::vector<std::string> ofDevices_;
};

}  // namespace workcell
