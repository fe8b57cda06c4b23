#pragma once

#include <array>
#include <memory>
#include <vector>

// Pinocchio is compiled for this very processor, in a library of its own. No Eigen type may cross into it, because
// Eigen aligns them by the instruction set.

namespace workcell {

/// A body on a joint about or along its own z, which is Pinocchio's quickest kind. Matrices are by columns.
struct PeerBody {
  int parent = 0;
  bool slides = false;
  const double* rotation = nullptr;
  const double* position = nullptr;
  double mass = 0;
  const double* com = nullptr;
  const double* tensor = nullptr;
};

/// Each call returns where Pinocchio keeps its result.
class [[gnu::visibility("default")]] PinocchioPeer {
 public:
  /// `tip` gives the frame of the Jacobian, on the body that is its parent.
  PinocchioPeer(const std::vector<PeerBody>& bodies, const PeerBody& tip);
  ~PinocchioPeer();

  /// The position of the tip's body.
  const double* forwardKinematics(const double* q);
  const double* jacobian(const double* q);
  const double* inverseDynamics(const double* q, const double* qd, const double* qdd);
  /// Its upper triangle. Pinocchio can work in the world's frame or in each body's.
  const double* massMatrix(const double* q, bool inWorld);
  const double* forwardDynamics(const double* q, const double* qd, const double* tau, bool inWorld);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace workcell
