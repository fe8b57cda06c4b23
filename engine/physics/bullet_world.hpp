#pragma once

#include <BulletCollision/BroadphaseCollision/btDbvtBroadphase.h>
#include <BulletCollision/CollisionDispatch/btCollisionDispatcher.h>
#include <BulletCollision/CollisionDispatch/btDefaultCollisionConfiguration.h>
#include <BulletDynamics/Featherstone/btMultiBodyConstraintSolver.h>
#include <BulletDynamics/Featherstone/btMultiBodyDynamicsWorld.h>

#include <map>

#include "physics/contact/pair_table.hpp"
#include "physics/solver/batches.hpp"
#include "physics/solver/constraint_solver.hpp"

namespace workcell {

/// What a btMultiBodyDynamicsWorld needs to exist before it does.
struct BulletServices {
  BulletServices();

  btDefaultCollisionConfiguration configuration;
  btCollisionDispatcher dispatcher;
  PairTable pairTable;
  btDbvtBroadphase broadphase;
  btMultiBodyConstraintSolver stockSolver;
};

/// Bullet's multibody world: its broad phase, islands, sleeping, forward dynamics and integration. Two stages are
/// replaced, because a friction grasp creeps with the stock ones: contact points (Patch) and impulses
/// (ConstraintSolver).
class BulletWorld : private BulletServices, public btMultiBodyDynamicsWorld {
 public:
  explicit BulletWorld(const WorldDef& def);
  ~BulletWorld() override;

  Residual solve();
  void advance();
  void removeSolverBody(const SolverBody* solverBody);

  const std::vector<std::unique_ptr<ContactPair>>& pairs() const { return pairTable.pairs(); }
  const std::vector<ContactPair*>& awakePairs() const { return awakePairs_; }
  const std::vector<SolverBody*>& awakeBodies() const { return awakeBodies_; }

  std::vector<std::unique_ptr<SolverBody>> solverBodies;
  std::map<int, Weld> welds;
  std::vector<std::pair<const Collider*, const Collider*>> mounts;  ///< each mounted object, and its link

 private:
  void updateBoundingBoxes();
  bool areWelded(const ContactPair& pair) const;
  bool needsIslands();
  void updateSleep();
  void listAwakePairs();
  void listAwakeBodies();

  double step_;
  int64_t steps_ = 0;
  ConstraintSolver solver_;
  SolverBatches batches_;
  std::vector<SolverBody*> awakeBodies_;
  std::vector<ContactPair*> awakePairs_;
  std::vector<Weld*> awakeWelds_;
};

}  // namespace workcell
