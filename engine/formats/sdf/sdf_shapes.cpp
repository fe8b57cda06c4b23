#include "formats/sdf/sdf_shapes.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/mesh_file.hpp"
#include "formats/sdf/sdf_values.hpp"

namespace workcell {
namespace {

/// For the words in the names of Gazebo Classic's material scripts. Those of textures are their rough mean.
std::optional<Color> scriptColor(const std::string& script) {
  using Named = std::pair<std::string_view, uint32_t>;
  constexpr std::array<Named, 28> kColors{
      {{"darkgr", 0x3a3a3a},   {"skyblue", 0x3a7fc4},     {"darkyellow", 0xb3b300}, {"darkmagenta", 0x990099},
       {"white", 0xffffff},    {"black", 0x1a1a1a},       {"grey", 0xb3b3b3},       {"gray", 0xb3b3b3},
       {"brick", 0xa5573f},    {"wood", 0xb98b5a},        {"grass", 0x5b8a3c},      {"road", 0x4a4a4a},
       {"red", 0xff0000},      {"green", 0x00ff00},       {"blue", 0x0000ff},       {"yellow", 0xffff00},
       {"orange", 0xff9000},   {"purple", 0xff00ff},      {"turquoise", 0x00ffff},  {"indigo", 0x540080},
       {"gold", 0xd4af37},     {"ceiling", 0xe6e3da},     {"painted", 0xdedad0},    {"footway", 0x8c8c8c},
       {"motorway", 0x4a4a4a}, {"residential", 0x4a4a4a}, {"pedestrian", 0x8c8c8c}, {"runway", 0x4a4a4a}}};
  const std::string name = lowerCase(script);
  if (!name.starts_with("gazebo/")) return std::nullopt;
  for (const auto& [word, rgb] : kColors) {
    const auto share = [rgb = rgb](int shift) { return static_cast<float>(rgb >> shift & 0xff) / 255; };
    if (name.find(word) != std::string::npos) return Color{share(16), share(8), share(0)};
  }
  return std::nullopt;
}

std::optional<Color> statedColor(const XmlElement& visual, std::string_view path) {
  const size_t count = words(sdfText(visual, path)).size();
  if (count == 0) return std::nullopt;
  const Eigen::VectorXf rgba =
      sdfNumbers(visual, path, VecX::Ones(count == 3 ? 3 : 4)).cwiseMax(0).cwiseMin(1).cast<float>();
  return Color{rgba[0], rgba[1], rgba[2], count == 3 ? 1 : rgba[3]};
}

Geometries meshShapes(const XmlElement& mesh, const Vec3& scale, const std::string& owner, ModelFinder& finder,
                      Omissions& omissions) {
  const std::string uri = sdfText(mesh, "uri");
  const std::optional<Path> file = finder.find(uri, mesh);
  if (!file) {
    omissions.add(
        mesh.where, owner,
        fmt::format("the mesh '{}' is missing, and is left out; name its model's folder with --model-path", uri));
    return {};
  }
  MeshShape shape{.scale = scale.cwiseProduct(sdfNumbers(mesh, "scale", Vec3::Ones())),
                  .file = std::filesystem::absolute(*file).lexically_normal().string()};
  try {
    Warnings givenByTheScene;
    shape.mesh = loadMesh(*file, givenByTheScene);
  } catch (const InputError& error) {
    omissions.add(mesh.where, owner, fmt::format("a mesh is left out: {}", error.what()));
    return {};
  }
  if (mesh.child("submesh") != nullptr) omissions.add(mesh.where, owner, "the whole mesh stands for a <submesh>");
  return {{shape}};
}

Geometries primitiveShapes(const XmlElement& kind, const Vec3& scale) {
  const double across = std::max(scale.x(), scale.y());
  const auto radius = [&](double otherwise) { return across * sdfNumber(kind, "radius", otherwise); };
  const auto length = [&] { return scale.z() * sdfNumber(kind, "length", 1); };
  if (kind.name == "box") return {{Box{scale.cwiseProduct(sdfNumbers(kind, "size", Vec3::Ones()))}}};
  if (kind.name == "sphere") return {{Sphere{scale.maxCoeff() * sdfNumber(kind, "radius", 1)}}};
  if (kind.name == "cylinder" || kind.name == "cone")
    return {{Cylinder{radius(kind.name == "cone" ? 0.5 : 1), length()}}};
  if (kind.name == "capsule") {
    const Vec3 end(0, 0, length() / 2);
    return {{Cylinder{radius(0.5), length()}},
            {Sphere{radius(0.5)}, translation(end)},
            {Sphere{radius(0.5)}, translation(-end)}};
  }
  if (kind.name == "ellipsoid") return {{Box{2 * scale.cwiseProduct(sdfNumbers(kind, "radii", Vec3::Ones()))}}};
  if (kind.name != "plane") return {};
  constexpr double kSlab = 0.1;
  const Vec3 normal = Vec3(sdfNumbers(kind, "normal", Vec3::UnitZ())).normalized();
  const Vec2 size = sdfNumbers(kind, "size", Vec2::Ones());
  if (normal.isZero()) kind.fail("the normal of a plane cannot be zero");
  return {{Box{{size.x(), size.y(), kSlab}}, {rotationWithZ(normal), -kSlab / 2 * normal}}};
}

}  // namespace

Geometries sdfShapes(const XmlElement& element, const Vec3& scale, const std::string& owner, ModelFinder& finder,
                     Omissions& omissions) {
  constexpr double kSmallest = 1e-5;  // m; what a scene takes
  constexpr double kLargest = 1000;
  const XmlElement* geometry = element.child("geometry");
  if (geometry == nullptr || geometry->children.empty() || geometry->children[0].name == "empty") return {};
  const XmlElement& kind = geometry->children[0];
  const bool isMesh = kind.name == "mesh";
  Geometries shapes = isMesh ? meshShapes(kind, scale, owner, finder, omissions) : primitiveShapes(kind, scale);
  if (shapes.empty() && !isMesh) omissions.add(kind.where, owner, fmt::format("a <{}> is left out", kind.name));
  if (kind.name == "cone") omissions.add(kind.where, owner, "a cone becomes the cylinder around it");
  if (kind.name == "ellipsoid") omissions.add(kind.where, owner, "an ellipsoid becomes the box around it");
  for (const Geometry& shape : shapes) {
    const Vec3 sizes = bounds({shape.shape}).sizes();
    const auto* mesh = std::get_if<MeshShape>(&shape.shape);
    const double least = mesh != nullptr ? mesh->scale.cwiseAbs().minCoeff() * 1e3 : sizes.minCoeff() / 2;
    if (least >= kSmallest && sizes.maxCoeff() <= kLargest) continue;
    omissions.add(kind.where, owner, "a shape with no thickness, or over 1000 m long, is left out");
    return {};
  }
  return shapes;
}

// Gazebo's editors leave greys and blacks beside a script that they do not mean, so a hue counts first.
std::optional<Color> sdfColor(const XmlElement& visual) {
  const std::optional<Color> diffuse = statedColor(visual, "material/diffuse");
  const std::optional<Color> ambient = statedColor(visual, "material/ambient");
  const auto hasHue = [](const std::optional<Color>& c) { return c && (c->r != c->g || c->g != c->b); };
  std::optional<Color> color = hasHue(diffuse)   ? diffuse
                               : hasHue(ambient) ? ambient
                                                 : scriptColor(sdfText(visual, "material/script/name"));
  if (!color) color = diffuse && (diffuse->r > 0 || !ambient) ? diffuse : ambient;
  if (color) color->a *= static_cast<float>(1 - std::clamp(sdfNumber(visual, "transparency", 0), 0.0, 1.0));
  return color;
}

}  // namespace workcell
