#pragma once

#include "core/random.hpp"
#include "kinematics/closed_form.hpp"
#include "kinematics/least_squares.hpp"

namespace workcell {

/// Which whole turns of a joint to list, where its limits allow several.
enum class Turns { Nearest, All };

/// Joint positions that put one link at a pose X_RT in the root link's frame, always within the limits.
/// Each q holds the robot's full coordinates; those that do not move the tip, such as fingers, are copied from the
/// start. It keeps no reference to the robot. It holds scratch memory, so a thread needs its own copy.
class InverseKinematics {
 public:
  /// Starts of the numeric search before a pose counts as out of reach.
  static constexpr int kMostStarts = 300;

  InverseKinematics(const Robot& robot, int tipLink);

  bool closedForm() const { return closedForm_.has_value(); }

  /// Nearest to `near` first; empty if the pose is out of reach. The closed form gives every solution, and the numeric
  /// search those that its seeded restarts find.
  std::vector<VecX> solveAll(const Pose& X_RT, const VecX& near, uint64_t seed = 0, Turns turns = Turns::Nearest);

  /// The solution on the branch of `start`, for following a path.
  IkResult refine(const Pose& X_RT, const VecX& start);

  /// One solution, or else the pose nearest to it that the robot can take, whose errors say how far out of reach it is.
  IkResult closest(const Pose& X_RT, const VecX& near, uint64_t seed = 0, int starts = kMostStarts);

 private:
  const Chain& chain() const { return numeric_.chain(); }
  IkResult attempt(const Pose& X_RT, const VecX& near, int number, Random& random);
  bool solveClosedForm(const Pose& X_RT, const VecX& near, std::vector<VecX>& solutions);
  void search(const Pose& X_RT, const VecX& near, uint64_t seed, std::vector<VecX>& solutions);
  bool turnTowards(const VecX& near, VecX& q) const;
  void addIfNew(VecX q, std::vector<VecX>& solutions) const;
  void addTurns(std::vector<VecX>& solutions) const;

  DampedLeastSquares numeric_;
  std::optional<ClosedForm> closedForm_;
};

}  // namespace workcell
