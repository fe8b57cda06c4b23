#pragma once

#include "mujoco_library.hpp"
#include "simulation/simulation.hpp"

namespace workcell {

/// Those that suit an elliptic cone. Each row is timed with all, and the table takes the quickest.
inline constexpr std::pair<const char*, mjtSolver> kMujocoSolvers[] = {{"MuJoCo, Newton", mjSOL_NEWTON},
                                                                       {"MuJoCo, CG", mjSOL_CG}};

/// A running cell as a MuJoCo model: the same bodies, inertias, shapes, friction, colliding pairs and step, with an
/// elliptic cone, Euler steps and sleeping. Mimic joints are equality constraints, and brakes are joint friction.
class MujocoPeer {
 public:
  /// Throws std::runtime_error if MuJoCo refuses the model.
  MujocoPeer(const Simulation& simulation, mjtSolver solver);

  /// Back to the state in which the cell was copied, at rest.
  void reset() { mujoco().resetData(model_.get(), data_.get()); }

  /// Applies these torques to the first robot. A PD loop keeps its arm near `q` and `qd`.
  void step(const VecX& q, const VecX& qd, const VecX& torque);

  Vec3 position(BodyId body) const;

 private:
  struct DrivenJoint {
    int position;
    int speed;
    double origin;  ///< MuJoCo's position is zero where the cell was copied
    bool servoed;
  };

  std::unique_ptr<mjModel, void (*)(mjModel*)> model_{nullptr, mujoco().deleteModel};
  std::unique_ptr<mjData, void (*)(mjData*)> data_{nullptr, mujoco().deleteData};
  std::vector<DrivenJoint> joints_;
};

}  // namespace workcell
