#pragma once

#include <BulletCollision/CollisionDispatch/btCollisionObject.h>
#include <BulletCollision/CollisionShapes/btCompoundShape.h>

#include "physics/bullet_shapes.hpp"
#include "physics/solver/solver_body.hpp"
#include "physics/world.hpp"

namespace workcell {

/// The shapes of one body as convex pieces, in the frame C that Bullet moves: its centre of mass and principal axes.
struct Collider {
  Collider(BodyId number, const Geometries& shapes, const Pose& X_BC, const ContactMaterial& surface);

  static Collider& of(const btCollisionObject& object) { return *static_cast<Collider*>(object.getUserPointer()); }

  void attach(std::unique_ptr<btCollisionObject> owned);
  void readPose();
  bool isAwake() const { return solverBody != nullptr && object->isActive(); }
  bool isLoose() const { return solverBody != nullptr && selfCollisions == nullptr; }
  Vec6 velocity(const Vec3& point) const;

  /// Whether one of the two is mounted so that it does not collide with the other.
  bool passesThrough(const Collider& other) const;

  /// How far the last step carried what was at this point.
  Vec3 displacement(const Vec3& point) const;

  BodyId id;
  ContactMaterial material;
  Pose X_CB;
  Pose X_WB;
  Pose X_WB_before;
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
