#pragma once

#include <functional>

#include "model/robot.hpp"

namespace workcell {

/// A rigid body of a World: the floor, an object, or one body of a robot. They count up as they are added.
using BodyId = int;
inline constexpr BodyId kFloorBody = 0;

/// Two surfaces rub with the smaller friction, and yield as the softer one.
struct ContactMaterial {
  double friction = 0.8;
  double stiffness = kInfinity;  ///< N/m at each contact point
  double damping = 0;            ///< N·s/m
  double bounce = 0;             ///< the coefficient of restitution; the larger of two counts
  /// The resisting force as a fraction of the normal force; the larger of those given counts.
  std::optional<double> rollingFriction;
  /// Of a wheel with rollers, which turns about its body's z axis. It grips only along the roller that is on the
  /// ground, which is turned by this angle about the normal from the way that the wheel rolls.
  std::optional<double> rollerAngle;
};

struct WorldDef {
  double step = 0.001;
  int iterations = 50;
  double floorFriction = 0.8;
  double rollingFriction = 0;  ///< of a loose part, where neither surface gives one
};

struct ObjectDef {
  Geometries shapes;
  Pose pose;
  std::optional<Inertia> inertia;  ///< none for a fixed object
  ContactMaterial material;
  Vec6 velocity = Vec6::Zero();  ///< of a loose one: linear, of its centre of mass, then angular

  /// A robot's link that a fixed object rides on, and whose inertia must hold the object's already. Contacts on the
  /// object act on that link. It passes through the link, all else on it, and the robot's links that it starts in.
  std::optional<BodyId> mount;
};

struct ArticulationDef {
  std::shared_ptr<const Robot> robot;
  Pose X_WR;
  bool floating = false;  ///< else its root is bolted to the world
  bool canSleep = false;
  bool guided = false;  ///< a belt or a door: it does not collide with fixed bodies or other guided ones
  VecX q;
  std::vector<ContactMaterial> materials;           ///< per body, or empty
  std::vector<std::pair<int, int>> selfCollisions;  ///< sorted pairs of bodies, the lower first

  /// The body that a floating root is welded to. The root, or all of a guided one, passes through what an object on
  /// that mount would.
  std::optional<BodyId> mount;
};

/// Within about 45° of straight up.
inline bool isUpward(const Vec3& normal) { return normal.z() > 0.7; }

/// Where two convex shapes touch. Its force acts on `a`, and the opposite on `b`.
struct Contact {
  BodyId a = 0;
  BodyId b = 0;
  Vec3 point;   ///< the centre of pressure
  Vec3 normal;  ///< from b to a
  Vec3 force;
  Vec3 moment;  ///< about `point`
  double depth = 0;
  double closingSpeed = 0;  ///< along the normal, before the contact acts

  BodyId other(BodyId body) const { return body == a ? b : a; }
  bool involves(BodyId body) const { return body == a || body == b; }
  Vec3 forceOn(BodyId body) const { return body == a ? force : Vec3(-force); }
  Vec3 normalInto(BodyId body) const { return body == a ? normal : Vec3(-normal); }

  /// Whether it pushes this body up, within about 45°, as what the body stands on does.
  bool bears(BodyId body) const { return isUpward(normalInto(body)); }
  double normalForce() const { return force.dot(normal); }
};

/// A shape that is near a body, whether or not they press on each other.
struct Neighbour {
  BodyId body = 0;
  Vec3 normal;  ///< from it, into the body that was asked about
  double distance = 0;
};

/// By how much the solver left a constraint unmet, and between which bodies.
struct Residual {
  double speed = 0;  ///< m/s; zero once it has converged
  BodyId a = 0;
  BodyId b = 0;
};

struct RayHit {
  BodyId body = 0;
  double distance = 0;
  Vec3 normal = Vec3::Zero();  ///< out of the surface
};

/// A robot in a World. It moves only by the torques and motors set here. Joint limits, mimic joints, damping, friction
/// and rotor inertia come from its model.
class Articulation {
 public:
  virtual ~Articulation() = default;

  virtual BodyId body(int index) const = 0;
  virtual const VecX& q() const = 0;
  virtual const VecX& qd() const = 0;

  /// Acts until it is set again.
  virtual void setTorque(int coordinate, double torque) = 0;

  /// A motor that holds this speed as far as `effort` allows; no effort switches it off.
  virtual void setMotor(int coordinate, double speed, double effort) = 0;

  /// What torque and motor together give in the step that was last solved.
  virtual const VecX& appliedTorque() const = 0;

  /// What friction and damping take of that.
  virtual const VecX& frictionTorque() const = 0;

  /// In the step that was last solved.
  virtual double acceleration(int coordinate) const = 0;

  /// For an endless belt, whose surface is the same wherever it stands. Speeds stay as they are.
  virtual void rewind(int coordinate, double position) = 0;
};

/// Rigid bodies and robots in contact, on a floor at z = 0. The same calls give the same bits.
class World {
 public:
  explicit World(const WorldDef& def = {});
  ~World();

  BodyId addObject(const ObjectDef& def);

  /// Of a loose or a fixed object, and not of one that is mounted.
  void removeObject(BodyId object);

  Articulation& addArticulation(const ArticulationDef& def);

  /// Holds two bodies as they now stand, with no contact between them. `X_WJ` is where the load is measured.
  int addWeld(BodyId a, BodyId b, const Pose& X_WJ);
  void removeWeld(int weld);

  /// The force, then the moment, that b puts on a in the step that was last solved, in the weld's frame.
  Vec6 weldLoad(int weld) const;

  /// A step has two halves, so that its forces can be read beside the state that they act on.
  void solve();
  void advance();

  double step() const;

  /// The reference stays valid, and follows the body.
  const Pose& pose(BodyId body) const;

  /// Linear, at this point of the world, then angular. After `solve` it is the velocity for the coming step.
  Vec6 velocity(BodyId body, const Vec3& point) const;

  bool isAwake(BodyId body) const;

  /// Whether one of the two is mounted so that it passes through the other.
  bool passThrough(BodyId a, BodyId b) const;

  /// The worst of the step that was last solved. The reference stays valid.
  const Residual& residual() const;

  /// False once a speed is not finite, or absurd.
  bool isStable() const;

  /// Those that carry force in the step that was last solved, among bodies that are awake.
  const std::vector<Contact>& contacts() const;

  /// With those of sleeping bodies too, as they were when they fell asleep.
  std::vector<Contact> allContacts() const;

  /// The shapes of other bodies within `gap` of this one, by geometry alone, so it works before the first step too.
  /// `chosen` may leave bodies out before their shapes are measured.
  std::vector<Neighbour> neighbours(BodyId body, double gap, const std::function<bool(BodyId)>& chosen = {}) const;

  std::optional<RayHit> castRay(const Vec3& from, const Vec3& to, const std::function<bool(BodyId)>& sees) const;

 private:
  class Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace workcell
