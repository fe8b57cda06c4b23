#pragma once

#include "derive/linkage.hpp"

namespace workcell::algebra {

/// A matrix of polynomials, by rows.
using Grid = std::vector<std::vector<Polynomial>>;

/// An angle of the algebra: a coordinate, or a multiple of one for a joint that mimics it.
struct JointAngle {
  int coordinate = 0;
  double rate = 1;

  bool operator==(const JointAngle&) const = default;
};

/// The kinematics and dynamics of a linkage, in closed form. The position of a coordinate that slides is the variable
/// that many after the last symbol.
class Mechanics {
 public:
  /// Throws InputError at once for a linkage that is too large to derive, or whose dynamics would be if `dynamic`.
  Mechanics(Linkage linkage, int symbols, bool dynamic);

  const Linkage& linkage() const { return linkage_; }
  const std::vector<JointAngle>& angles() const { return angles_; }
  Polynomial slide(int coordinate) const { return Polynomial::variable(symbols_ + coordinate + 1); }
  Polynomial derivative(const Polynomial& f, int coordinate) const;

  const Transform& inParent(int frame) const { return inParent_[frame]; }
  const Transform& inBase(int frame) const { return inBase_[frame]; }
  /// Whether it has a mass that some joint moves.
  bool movesMass(int frame) const;
  Vector centreOfMass(int frame) const;

  /// Three rows each, in the base's axes.
  Grid linearJacobian(const Vector& point) const;
  Grid angularJacobian(int frame) const;

  /// The upper triangle of m Jvᵀ Jv + Jωᵀ R I Rᵀ Jω.
  Grid massShare(int frame) const;

 private:
  void numberAngles();
  void addFrame(const LinkFrame& frame);
  bool isMoved(int frame) const;

  Linkage linkage_;
  int symbols_;
  int dof_ = 0;
  std::vector<JointAngle> angles_;
  uint32_t groupStarts_ = 0;
  std::vector<Transform> inParent_;
  std::vector<Transform> inBase_;
  std::vector<Twist> twists_;  ///< of each frame in itself, for a unit speed of its coordinate
};

}  // namespace workcell::algebra
