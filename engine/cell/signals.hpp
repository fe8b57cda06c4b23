#pragma once

#include <set>

#include "cell/probes.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// The named numbers by which programs and devices talk. References to them stay valid.
class Signals {
 public:
  explicit Signals(Probes& probes) : probes_(probes) {}

  /// Made at 0 when first named, and logged as `signals/NAME` if that is before the first step.
  double& operator[](const Name& name);

  /// Declares a `DEVICE/NAME` that only the device may write.
  double& addOutput(const std::string& name);

  /// Declares a `DEVICE/NAME` that programs set, and that the device may clear.
  double& addInput(const std::string& name);

  /// For a device that will clear a signal which the scene names.
  double& addRequest(const Name& name);

  /// For a program that will write it. Throws InputError for a device's output.
  double& writable(const Name& name);

  /// What a program's condition sees: the signal of this name, or else a column of the log such as `arm/tcp/z`.
  double read(const Name& name);

  void declareUnlessLogged(const Name& name) {
    if (findProbe(name.text) == nullptr) (*this)[name];
  }

  /// Whether it is no column of the log, and no device or program writes it.
  bool isNeverSet(const std::string& name) const;

  /// Whether a device may change it, so that a wait for it can end with no program's help.
  bool isOfDevice(const std::string& name) const {
    return std::ranges::count(declared_, name) > 0 || std::ranges::count(requests_, name) > 0;
  }
  bool isOutput(const std::string& name) const { return std::ranges::count(outputs_, name) > 0; }

  /// Throws InputError if a `DEVICE/NAME` was asked for that the device lacks.
  void check(const Scene& scene) const;

  /// The same for one name, before it is asked for. The second also refuses an output.
  void checkName(const Name& name, const Scene& scene) const;
  void checkWritable(const Name& name, const Scene& scene) const;

  bool contains(const std::string& name) const { return values_.contains(name); }
  std::vector<std::string> names() const;

 private:
  const double* findProbe(const std::string& name) const;
  void refuseOutput(const Name& name) const;

  Probes& probes_;
  std::map<std::string, double> values_;
  std::vector<Name> firstUses_;
  std::vector<std::string> declared_;  ///< inputs and outputs
  std::vector<std::string> outputs_, requests_;
  std::set<std::string> written_;
};

}  // namespace workcell
