#pragma once

#include <BulletCollision/CollisionDispatch/btCollisionObject.h>
#include <BulletCollision/CollisionShapes/btCompoundShape.h>

#include "physics/bullet_shapes.hpp"
#include "physics/solver/solver_body.hpp"
#include "physics/world.hpp"

namespace workcell {

/// The shapes of one body as convex pieces, in the frame C that Bullet moves: its centre of mass and principal axes.
struct Collider {
  Collider(BodyId number, const Geometries& shapes, const Pose& principal, const ContactMaterial& surface);

  static Collider& of(const btCollisionObject& object) { return *static_cast<Collider*>(object.getUserPointer()); }

  void attach(std::unique_ptr<btCollisionObject> owned);

  /// Sets X_WB, and tells Bullet.
  WORKCELL_INLINE void place(const QuadPose& given) {
    X_WB_before = X_WB;
    given.storeIn(X_WB);
    const QuadPose X_WC = given * X_BC;
    const auto& [x, y, z] = X_WC.R;
    centre = vectorOf(X_WC.p);
    object->getWorldTransform().getBasis().setValue(x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2]);
    object->getWorldTransform().getOrigin().setValue(X_WC.p[0], X_WC.p[1], X_WC.p[2]);
  }

  /// The same where Bullet has moved it.
  void placeCentre(const btTransform& X_WC);

  bool isAwake() const { return solverBody != nullptr && solverBody->isAwake(); }
  bool isLoose() const { return solverBody != nullptr && selfCollisions == nullptr; }

  Vec3 velocityAt(const Vec3& point) const { return velocity + angularVelocity.cross(point - centre); }

  /// Whether one of the two is mounted so that it does not collide with the other.
  bool passesThrough(const Collider& other) const;

  /// How far the last step carried what was at this point.
  Vec3 displacement(const Vec3& point) const;

  BodyId id;
  ContactMaterial material;
  Pose X_CB, X_BC;
  Pose X_WB;
  Pose X_WB_before;
  Vec3 centre = Vec3::Zero();    ///< C, in the world
  Vec3 velocity = Vec3::Zero();  ///< of that; zero while it sleeps
  Vec3 angularVelocity = Vec3::Zero();
  double spareTravel = 0;  ///< before its bounding box may need to be renewed
  std::vector<std::unique_ptr<btConvexShape>> pieces;
  std::vector<double> frictions;  ///< of each piece
  btCompoundShape compound;
  double radius = 0;  ///< about C
  std::unique_ptr<btCollisionObject> object;

  SolverBody* solverBody = nullptr;  ///< null if it cannot move
  int axis = -1;                     ///< the last of its solver body's axes that carries it
  const std::vector<std::pair<int, int>>* selfCollisions = nullptr;  ///< shared by the bodies of one robot
  int indexInRobot = 0;  ///< negative for an object that is mounted on the robot
  bool guided = false;
  BodyId link = id;              ///< the link that it is mounted on, else itself
  std::vector<BodyId> overlaps;  ///< the bodies of that link's robot that it was mounted into
};

}  // namespace workcell
