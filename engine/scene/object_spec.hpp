#pragma once

#include "model/geometry.hpp"
#include "scene/copies_spec.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

inline constexpr double kDefaultFriction = 0.8;
inline constexpr double kDefaultRollingFriction = 0.002;  ///< about that of hard steel on steel

/// Exactly one of its shapes is given.
struct ShapeSpec {
  std::optional<Vec3> box;
  std::optional<Cylinder> cylinder;
  std::optional<double> sphere;
  Name mesh;
  std::vector<double> scale;
  std::optional<Color> color;
};

struct PieceSpec {
  ShapeSpec shape;
  Vec3 xyz = Vec3::Zero();
  Vec3 rpy = Vec3::Zero();
};

/// How wrong robots are about an object.
struct BeliefError {
  Vec3 position = Vec3::Zero();  ///< in its own frame
  double mass = 0;               ///< a share of the true one
};

/// What an object is made of, wherever it stands.
struct BodySpec {
  ShapeSpec shape;
  std::vector<PieceSpec> parts;
  Name asset;
  std::optional<Vec3> size;
  MeshCollision collision = MeshCollision::Exact;
  std::optional<double> mass;
  double friction = kDefaultFriction;
  std::optional<double> rollingFriction;
  double bounce = 0;
  std::optional<Vec3> com;
  Vec3 velocity = Vec3::Zero();
  Vec3 angularVelocity = Vec3::Zero();
  BeliefError beliefError;
  bool mounted = false;  ///< it rides on a link. Loading then turns its `mass` into `load`, as it is no loose part
  Location where;

  // Filled in on loading, in the object's frame.
  Geometries visuals;
  Geometries collisions;
  std::optional<Inertia> inertia;  ///< none for a fixed or mounted object
  Inertia load;                    ///< what a mounted one puts on its link
};

struct ObjectSpec {
  Name name;
  BodySpec body;
  PoseSpec pose;
  Name mount;
  std::optional<CopiesSpec> copies;

  Pose X_WO;  ///< filled in on loading
};

Fields fieldsOf(Cylinder& cylinder);
Fields fieldsOf(PieceSpec& piece);
Fields fieldsOf(BodySpec& body);
Fields fieldsOf(ObjectSpec& object);

/// Those of a body that give its shape and colour.
Fields shapeFieldsOf(BodySpec& body);

}  // namespace workcell
