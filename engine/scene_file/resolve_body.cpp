#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/loose_path.hpp"
#include "formats/mesh_file.hpp"
#include "formats/robot_file.hpp"
#include "formats/suspect_values.hpp"
#include "model/robot.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

Geometry geometryOf(const ShapeSpec& spec, const Path& folder, Warnings& warnings) {
  Geometry geometry;
  if (spec.color) geometry.material = Material{*spec.color};
  if (spec.box) geometry.shape = Box{*spec.box};
  if (spec.cylinder) geometry.shape = *spec.cylinder;
  if (spec.sphere) geometry.shape = Sphere{*spec.sphere};
  if (spec.mesh.empty()) return geometry;

  MeshShape mesh{.file = resolveLoosely(folder, spec.mesh.text).string()};
  try {
    mesh.mesh = loadMesh(mesh.file, warnings);
  } catch (const InputError& error) {
    throw InputError(spec.mesh.where, error.what());
  }
  for (size_t i = 0; i < 3 && !spec.scale.empty(); ++i) mesh.scale.data()[i] = spec.scale[i % spec.scale.size()];
  geometry.shape = mesh;
  return geometry;
}

/// A fixed wall or floor may be long, but not in every direction.
void warnAboutSize(const BodySpec& body, Warnings& warnings) {
  constexpr double kSuspectThickness = 5;
  for (size_t i = 0; i < body.collisions.size(); ++i) {
    const ShapeSpec& shape = body.parts.empty() ? body.shape : body.parts[i].shape;
    const Vec3 sizes = bounds(body.collisions[i]).sizes();
    const bool isMesh = !shape.mesh.empty();
    const bool huge = (body.mass ? sizes.maxCoeff() : sizes.minCoeff()) > kSuspectThickness ||
                      (isMesh && sizes.maxCoeff() > kSuspectLength);
    if (!huge || !shape.scale.empty()) continue;
    warnings.push_back(
        describe(isMesh ? shape.mesh.where : body.where,
                 fmt::format("this {} is {:.0f} m across; if it is in millimetres, {}", isMesh ? "mesh" : "shape",
                             sizes.maxCoeff(), isMesh ? "add scale: 0.001" : "write mm after each number")));
  }
}

void loadAsset(BodySpec& body, const Path& folder, Visuals visuals, Warnings& warnings) {
  const Robot asset = locatingErrors(body.asset.where, [&] {
    return Robot(loadRobot(findBuiltinOrFile(Builtin::Asset, body.asset.text, folder), {.visuals = visuals}));
  });
  if (asset.dof() > 0) throw InputError(body.asset.where, "this model has moving joints; list it under 'robots'");
  warnings.insert(warnings.end(), asset.description().warnings.begin(), asset.description().warnings.end());
  body.visuals = asset.visuals(0);
  body.collisions = asset.collisions(0);
  if (body.collisions.empty()) throw InputError(body.asset.where, "this model has no collision shape");
  if (!body.size) return;
  const Vec3 scale = body.size->cwiseQuotient(bounds(body.collisions).sizes());
  for (Geometries* shapes : {&body.visuals, &body.collisions}) {
    for (Geometry& geometry : *shapes) geometry = stretched(geometry, scale);
  }
}

}  // namespace

void resolveBody(BodySpec& body, const Path& folder, Visuals visuals, Warnings& warnings) {
  if (!body.asset.empty()) {
    loadAsset(body, folder, visuals, warnings);
  } else {
    if (body.parts.empty()) body.visuals.push_back(geometryOf(body.shape, folder, warnings));
    for (const PieceSpec& piece : body.parts) {
      body.visuals.push_back(geometryOf(piece.shape, folder, warnings));
      body.visuals.back().pose = poseFromXyzRpy(piece.xyz, piece.rpy);
    }
    body.collisions = body.visuals;
    warnAboutSize(body, warnings);
  }
  for (Geometry& geometry : body.visuals) {
    if (!geometry.material && body.shape.color) geometry.material = Material{*body.shape.color};
  }
  for (Geometry& geometry : body.collisions) {
    if (auto* mesh = std::get_if<MeshShape>(&geometry.shape))
      mesh->concave = !body.mass && !body.mounted && body.collision == MeshCollision::Exact;
  }
  addCollisionPieces(body.collisions, body.collision, body.where, warnings);
  if (!body.mass) return;
  const Inertia solid = unitDensityInertia(body.collisions);
  if (!(solid.mass > 0)) throw InputError(body.where, "a loose part needs a shape with some volume");
  body.inertia = *body.mass / solid.mass * solid;
  if (body.com && !bounds(body.collisions).contains(*body.com))
    throw InputError(body.where, "this 'com' lies outside the part; check its unit");
  body.inertia->com = body.com.value_or(body.inertia->com);
  if (!body.mounted) return;
  body.load = *body.inertia;
  body.inertia.reset();
  body.mass.reset();
}

}  // namespace workcell
