#pragma once

#include "kinematics/chain.hpp"

namespace workcell {

/// A pose counts as reached within this many metres and radians. Solvers go on to about 1e-10 where they can.
inline constexpr double kIkTolerance = 1e-6;

struct IkResult {
  VecX q;
  double positionError = kInfinity;  ///< m
  double rotationError = kInfinity;  ///< rad
  bool converged = false;            ///< both are within kIkTolerance
};

/// Levenberg–Marquardt on the pose error e: dq = Jᵀ (J Jᵀ + λ I)⁻¹ e with λ = μ |e|², where μ falls after a good step
/// and rises after a bad one. Steps are of least norm, so a singular pose moves no joint that it need not.
class DampedLeastSquares {
 public:
  enum class Mode {
    Follow,  ///< short steps that stop at the limits, for as long as the error falls
    Polish,  ///< the same, without regard to the limits
    Search,  ///< long steps that pass a limit by a whole turn where they can; gives up when progress is slow
  };

  explicit DampedLeastSquares(Chain chain) : chain_(std::move(chain)) {}

  const Chain& chain() const { return chain_; }
  IkResult solve(const Pose& X_RT, const VecX& start, Mode mode);
  /// What `solve` minimises: the squared errors, with lengths taken relative to the chain's size.
  double cost(const IkResult& result) const;

 private:
  double positionWeight() const;
  Vec6 weightedError(const Pose& X_RT, const VecX& q);
  void linearise(const VecX& q, const Vec6& error);
  void takeStep(const VecX& q, const Vec6& error, double damping);
  bool blocked(const Chain::Coordinate& coordinate, double position, double direction) const;

  Chain chain_;
  Mode mode_ = Mode::Follow;
  BodyPoses poses_;
  Jacobian jacobian_;
  VecX step_;
  VecX trial_;
};

}  // namespace workcell
