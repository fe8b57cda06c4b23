#include "scene/object_spec.hpp"

namespace workcell {
namespace {

constexpr Range kShapeSize{1e-5, 1000};

std::vector<Field> shapeFields(ShapeSpec& shape) {
  using enum Dimension;
  return {
      {"box", &shape.box, "A box of this size, about its centre.", Length, kShapeSize},
      {"cylinder", record(shape.cylinder), "A cylinder along z, about its centre."},
      {"sphere", &shape.sphere, "A sphere of this radius.", Length, kShapeSize},
      Field{"mesh", &shape.mesh, "A shape from an OBJ, STL, DAE or glTF file."}.means(Meaning::File),
      {"scale", &shape.scale, "Scales a mesh: one factor or three; 0.001 for a file in millimetres."},
      {"color", &shape.color, "The colour, as `\"#rrggbb\"`, `\"#rrggbbaa\"`, or three or four numbers from 0 to 1."}};
}

int shapesGiven(const ShapeSpec& shape) {
  if (shape.scale.size() == 2 || shape.scale.size() > 3 || std::ranges::count(shape.scale, 0.0) > 0) {
    throw InputError("'scale' takes one factor or three, and none is zero");
  }
  if (!shape.scale.empty() && shape.mesh.empty()) throw InputError("'scale' goes with 'mesh'");
  return (shape.box ? 1 : 0) + (shape.cylinder ? 1 : 0) + (shape.sphere ? 1 : 0) + (shape.mesh.empty() ? 0 : 1);
}

void checkShape(const BodySpec& body) {
  if (shapesGiven(body.shape) + (body.parts.empty() ? 0 : 1) + (body.asset.empty() ? 0 : 1) != 1) {
    throw InputError("an object needs exactly one of box, cylinder, sphere, mesh, parts and asset");
  }
  if (body.size && body.asset.empty()) throw InputError("'size' goes with 'asset'");
}

void checkBody(const BodySpec& body) {
  if (!body.mass && (body.com || !body.velocity.isZero(0) || !body.angularVelocity.isZero(0)))
    throw InputError("'com', 'velocity' and 'angular_velocity' are for a loose part; give it a 'mass'");
}

}  // namespace

Fields fieldsOf(Cylinder& cylinder) {
  return {
      "cylinder",
      {Field{"radius", &cylinder.radius, "The cylinder's radius.", Dimension::Length, kShapeSize}.required(),
       Field{"length", &cylinder.length, "The cylinder's length along z.", Dimension::Length, kShapeSize}.required()}};
}

Fields fieldsOf(PieceSpec& piece) {
  const auto check = [&piece] {
    if (shapesGiven(piece.shape) != 1) throw InputError("a part needs exactly one of box, cylinder, sphere and mesh");
  };
  return Fields{.title = "part", .list = shapeFields(piece.shape), .check = check}.with(
      {{"xyz", &piece.xyz, "The shape's position in the object's frame.", Dimension::Length, {-1000, 1000}},
       {"rpy", &piece.rpy, "The shape's roll, pitch and yaw in the object's frame.", Dimension::Angle}});
}

Fields shapeFieldsOf(BodySpec& body) {
  using enum Dimension;
  return Fields{"body", shapeFields(body.shape), false, &body.where, [&body] { checkShape(body); }}.with(
      {{"parts", listOfRecords(body.parts), "Several shapes joined into one object."},
       Field{"asset", &body.asset, "A built-in prop, or a one-link URDF. Its origin is the centre of its footprint."}
           .means(Meaning::Asset),
       {"size", &body.size, "Stretches an asset to this overall size.", Length, kShapeSize}});
}

Fields fieldsOf(BodySpec& body) {
  using enum Dimension;
  Fields shape = shapeFieldsOf(body).including({.check = [&body] { checkBody(body); }});
  return std::move(shape).with(
      {Field{"collision", choice(body.collision), "Whether a mesh keeps its hollows, or collides as its convex hull."}
           .oneOf({"exact", "hull"}),
       {"mass",
        &body.mass,
        "The object's mass. With one it is a loose part, unless it has a `mount`; without one it never moves by "
        "itself.",
        Mass,
        {1e-6, 1e6}},
       {"friction",
        &body.friction,
        "The surface's coefficient of friction. Two surfaces rub with the smaller of their values.",
        Number,
        {0, 10}},
       {"rolling_friction",
        &body.rollingFriction,
        "The force that resists rolling, as a fraction of the normal force. Of two surfaces that give one, the larger "
        "counts. Default: 0.002.",
        Number,
        {0, 1}},
       {"bounce",
        &body.bounce,
        "The fraction of the speed that an impact gives back. Of two surfaces, the larger counts.",
        Number,
        {0, 1}},
       {"com",
        &body.com,
        "The part's centre of mass, in its own frame. Default: that of even density.",
        Length,
        {-1000, 1000}},
       {"velocity",
        &body.velocity,
        "The velocity of the part's centre of mass at the start, in the world's axes.",
        Speed,
        {-100, 100}},
       {"angular_velocity",
        &body.angularVelocity,
        "The part's angular velocity at the start, about the world's axes.",
        AngularSpeed,
        {-1000, 1000}},
       {"position_error",
        &body.beliefError.position,
        "Robots believe the object to be this far from where it is, in its own frame.",
        Length,
        {-10, 10}},
       {"mass_error",
        &body.beliefError.mass,
        "Robots believe the object's mass to be larger by this fraction, such as `20%`.",
        Share,
        {-0.99, 10}}});
}

Fields fieldsOf(ObjectSpec& object) {
  const auto check = [&object] {
    BodySpec& body = object.body;
    body.mounted = !object.mount.empty();
    if (body.mounted && !(body.velocity.isZero(0) && body.angularVelocity.isZero(0)))
      throw InputError(object.mount.where, "a mounted object moves with its link, and takes no velocity of its own");
  };
  Fields fields =
      fieldsOf(object.body).including(mountedFieldsOf(object.pose, object.mount)).including({.check = check});
  fields.list.push_back({"copies", record(object.copies), "Makes the objects NAME_0, NAME_1... in a row or a grid."});
  fields.title = "object";
  return fields;
}

}  // namespace workcell
