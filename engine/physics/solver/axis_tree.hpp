#pragma once

#include "physics/solver/padded_matrix.hpp"

namespace workcell {

/// The ways in which a robot's bodies move, in world axes about one origin. It may float, and its mimic axes are folded
/// into their leader's coordinate.
class AxisTree {
 public:
  struct Axis {
    Spatial motion;       ///< for a unit speed of its own
    QuadInertia inertia;  ///< of the body that it moves; `computeMass` uses it up
    Spatial twist;        ///< of that body, as `computeTwists` left it
    int parent = -1;
    int coordinate = 0;
    double multiplier = 1;  ///< its speed, over its coordinate's
  };

  /// The six axes of a free body, angular first as in Bullet.
  void addFreeAxes();

  /// Also gives the impulse on each coordinate that would change the axes' own speeds by `change`.
  void computeMass(const VecX& change, PaddedMatrix& mass, VecX& impulse);

  void computeTwists(const SolverBody& body);

  void writeRows(const SolverBody::RowRequest& request, PaddedMatrix& inverseMass);

  std::vector<Axis> axes;
  Vec3 origin = Vec3::Zero();

 private:
  /// For four coordinates, each part of the motion that they give to one side of a row against the other.
  using Motions = std::array<Quad, 6>;

  std::vector<Motions> motions_, responses_;
};

}  // namespace workcell
