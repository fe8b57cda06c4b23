#pragma once

#include <BulletCollision/BroadphaseCollision/btDbvtBroadphase.h>
#include <BulletCollision/CollisionDispatch/btCollisionDispatcher.h>
#include <BulletCollision/CollisionDispatch/btCollisionWorld.h>
#include <BulletCollision/CollisionDispatch/btDefaultCollisionConfiguration.h>

#include <map>

#include "physics/contact/pair_table.hpp"
#include "physics/solver/constraint_solver.hpp"

namespace workcell {

/// What a btCollisionWorld needs to exist before it does.
struct BulletServices {
  BulletServices();

  btDefaultCollisionConfiguration configuration;
  btCollisionDispatcher dispatcher;
  PairTable pairTable;
  btDbvtBroadphase broadphase;
};

/// The step around Bullet's broad phase, and its bodies' forward dynamics and integration. Contact points (Patch) and
/// impulses (ConstraintSolver) are our own, because a friction grasp creeps with the stock ones. So is the loop over
/// the bodies, because Bullet's visits those that sleep too: here they cost nothing.
class BulletWorld : private BulletServices, public btCollisionWorld {
 public:
  explicit BulletWorld(const WorldDef& def);
  ~BulletWorld() override;

  Residual solve();
  void advance();
  void removeSolverBody(const SolverBody* solverBody);

  const std::vector<std::unique_ptr<ContactPair>>& pairs() const { return pairTable.pairs(); }
  const std::vector<SolverBody*>& awakeBodies() const { return awakeBodies_; }

  std::vector<Contact> contacts;  ///< that carry force in the step that was last solved
  int64_t wakes = 0;              ///< for the bodies to count in
  std::vector<std::unique_ptr<SolverBody>> solverBodies;
  std::map<int, Weld> welds;

 private:
  void updateBoundingBox(Collider& collider);
  bool areWelded(const ContactPair& pair) const;
  void listAwakeBodies();
  void listAwakeConstraints();
  void wakeWhatIsTouched();
  void putStillIslandsToSleep();

  double step_;
  int64_t steps_ = 0;
  int64_t listedWakes_ = 0;
  bool boxesWereRenewed_ = false;
  ConstraintSolver solver_;
  Islands islands_;
  std::vector<SolverBody*> awakeBodies_;
  std::vector<ContactPair*> awakePairs_, touchingPairs_;
  std::vector<Weld*> awakeWelds_;
};

}  // namespace workcell
