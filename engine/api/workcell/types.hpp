#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <stdexcept>
#include <string>
#include <utility>

#define WORKCELL_API __attribute__((visibility("default")))

namespace workcell::v1 {

// These convert to and from Eigen's usual types. They ask for no alignment, so a program may be compiled for another
// processor than the library was.
using Vector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::DontAlign>;
using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor | Eigen::DontAlign>;
using Transform = Eigen::Transform<double, 3, Eigen::Isometry, Eigen::DontAlign>;

/// A value for each joint.
using JointVector = Eigen::Ref<const Vector>;

/// A file, a name, a number or a call is wrong. Whatever was asked for has not been done.
class WORKCELL_API InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The robot cannot do its job.
class WORKCELL_API RunError : public std::runtime_error {
 public:
  RunError(std::string cause, const std::string& message) : std::runtime_error(message), cause_(std::move(cause)) {}

  /// The fixed words of summary.json, such as "collision" or "out of reach".
  const std::string& cause() const { return cause_; }

 private:
  std::string cause_;
};

}  // namespace workcell::v1
