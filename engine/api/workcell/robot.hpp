#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <vector>
#include <workcell/types.hpp>

namespace workcell::v1 {

struct RobotModel;

struct RobotOptions {
  std::string tip;                                 ///< default: tool0, else the palm or the end of the longest chain
  std::vector<std::filesystem::path> packagePath;  ///< ROS packages, or folders that hold them
  std::map<std::string, std::string> args;         ///< for xacro
};

/// The kinematics and rigid-body dynamics of a robot, without joint friction or rotors:
///   τ = M(q) q̈ + C(q, q̇) q̇ + g(q)
///
/// Poses and Jacobians are in the root link's frame, and of the tip unless a `link` is named. It never changes, so
/// threads may share one. Each call throws InputError for a wrong size, a number that is not finite or an unknown link.
class WORKCELL_API Robot {
 public:
  /// A built-in robot, or a .urdf, .xacro, .dh.yaml or .csv file.
  explicit Robot(const std::string& nameOrPath, const RobotOptions& options = {});

  const std::string& name() const;
  const std::vector<std::string>& joints() const;
  const std::vector<std::string>& links() const;
  const std::string& tip() const;

  /// What was estimated or repaired in its file.
  const std::vector<std::string>& warnings() const;

  /// A limit that the file does not give is infinite.
  Vector home() const;
  Vector lowerLimits() const;
  Vector upperLimits() const;
  Vector speedLimits() const;
  Vector torqueLimits() const;

  Transform fk(const JointVector& q, const std::string& link = {}) const;

  /// Of the link's origin: three linear rows, then three angular ones.
  Matrix jacobian(const JointVector& q, const std::string& link = {}) const;
  Matrix massMatrix(const JointVector& q) const;

  /// The C that is made of Christoffel symbols, so that dM/dt − 2 C is skew-symmetric.
  Matrix coriolis(const JointVector& q, const JointVector& qd) const;
  Vector gravity(const JointVector& q) const;
  Vector inverseDynamics(const JointVector& q, const JointVector& qd, const JointVector& qdd) const;
  Vector forwardDynamics(const JointVector& q, const JointVector& qd, const JointVector& tau) const;

  /// A row for each solution within the limits, the nearest to `near` first; none if the pose is out of reach.
  Matrix ik(const Transform& pose, const JointVector& near) const;
  Matrix ik(const Transform& pose) const { return ik(pose, home()); }

  // The same for many states at once. Each argument has a row for each state, and so must `results`, in which a matrix
  // takes one row, its own rows end to end.
  using States = Eigen::Ref<const Matrix>;
  using Results = Eigen::Ref<Matrix>;
  void fk(const States& q, Results results, const std::string& link = {}) const;
  void jacobian(const States& q, Results results, const std::string& link = {}) const;
  void massMatrix(const States& q, Results results) const;
  void coriolis(const States& q, const States& qd, Results results) const;
  void gravity(const States& q, Results results) const;
  void inverseDynamics(const States& q, const States& qd, const States& qdd, Results results) const;
  void forwardDynamics(const States& q, const States& qd, const States& tau, Results results) const;

 private:
  friend RobotModel;
  explicit Robot(std::shared_ptr<const RobotModel> model) : model_(std::move(model)) {}

  std::shared_ptr<const RobotModel> model_;
};

}  // namespace workcell::v1
