#include "scene_file/imported_scene.hpp"

#include <fmt/format.h>

#include <set>

#include "core/overloaded.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {
namespace {

constexpr double kMostImportedFriction = 10;

std::string importedNumber(double value) { return fmt::format("{:.10g}", std::round(value * 1e7) / 1e7 + 0.0); }

std::string importedVector(const Vec3& v) {
  return fmt::format("[{}, {}, {}]", importedNumber(v.x()), importedNumber(v.y()), importedNumber(v.z()));
}

/// In degrees, but where those would be no rounder.
std::string importedAngle(double radians) {
  const double degrees = std::round(radians / kDegree);
  const bool isWhole = degrees != 0 && std::abs(radians - degrees * kDegree) < 5e-6;
  return isWhole ? importedNumber(degrees) + " deg" : importedNumber(radians);
}

void addPoseFields(const Pose& pose, std::vector<std::string>& fields) {
  constexpr double kUnseen = 1e-7;
  if (!pose.p.isZero(kUnseen)) fields.push_back("xyz: " + importedVector(pose.p));
  if (const Vec3 rpy = rpyFromRotation(pose.R); !rpy.isZero(kUnseen))
    fields.push_back(
        fmt::format("rpy: [{}, {}, {}]", importedAngle(rpy.x()), importedAngle(rpy.y()), importedAngle(rpy.z())));
}

std::vector<std::string> shapeTexts(const Geometry& geometry, const std::optional<Path>& folder) {
  const Overloaded text{
      [](const Box& box) { return "box: " + importedVector(box.size); },
      [](const Sphere& sphere) { return "sphere: " + importedNumber(sphere.radius); },
      [](const Cylinder& c) {
        return fmt::format("cylinder: {{radius: {}, length: {}}}", importedNumber(c.radius), importedNumber(c.length));
      },
      [&](const MeshShape& mesh) {
        const Vec3& s = mesh.scale;
        return fmt::format("mesh: {}, scale: {}", scalarText(folder ? pathFrom(*folder, mesh.file) : mesh.file),
                           s.isConstant(s.x()) ? fmt::format("{:.10g}", s.x())
                                               : fmt::format("[{:.10g}, {:.10g}, {:.10g}]", s.x(), s.y(), s.z()));
      }};
  std::vector<std::string> fields{std::visit(text, geometry.shape)};
  addPoseFields(geometry.pose, fields);
  if (geometry.material) {
    const Color& c = geometry.material->color;
    std::string hex;
    for (const float share : {c.r, c.g, c.b, c.a}) hex += fmt::format("{:02x}", std::lround(255 * share));
    fields.push_back(fmt::format("color: \"#{}\"", hex.ends_with("ff") ? hex.substr(0, 6) : hex));
  }
  return fields;
}

std::string objectText(const SdfBody& body, const std::optional<Path>& folder) {
  const Pose& first = body.shapes[0].pose;
  const bool isOneShape = body.shapes.size() == 1 && first.p.isZero(1e-7) && first.R.isIdentity(1e-8);
  std::vector<std::string> fields;
  addPoseFields(body.X_WB, fields);
  if (body.mass) {
    fields.push_back(fmt::format("mass: {:.10g}", std::clamp(*body.mass, 1e-6, 1e6)));
    if ((body.com - unitDensityInertia(body.shapes).com).norm() > 1e-5)
      fields.push_back("com: " + importedVector(body.com));
  }
  fields.push_back("friction: " + importedNumber(std::clamp(body.friction, 0.0, kMostImportedFriction)));
  if (body.bounce > 0) fields.push_back("bounce: " + importedNumber(std::min(body.bounce, 1.0)));
  if (isOneShape) return fmt::format(" {{{}, {}}}\n", join(shapeTexts(body.shapes[0], folder)), join(fields));
  std::string text = "\n    " + join(fields, "\n    ") + "\n    parts:\n";
  for (const Geometry& shape : body.shapes) text += "      - {" + join(shapeTexts(shape, folder)) + "}\n";
  return text;
}

std::string freeObjectName(std::string wanted, std::set<std::string>& taken) {
  std::ranges::replace_if(
      wanted, [](char c) { return c == '.' || c == '/' || c == '*'; }, '_');
  std::string name = wanted;
  for (int number = 2; name.empty() || !taken.insert(name).second; ++number)
    name = fmt::format("{}_{}", wanted, number);
  return name;
}

std::string commentLines(const std::string& text) {
  constexpr size_t kColumns = 118;
  std::string lines = "#  -";
  size_t lineStart = 0;
  for (const std::string& word : words(text)) {
    if (lines.size() - lineStart + word.size() > kColumns) {
      lineStart = lines.size() + 1;
      lines += "\n#   ";
    }
    // Only what YAML takes as it stands may go into a comment.
    const std::string quoted = scalarText(word, true);
    lines += " " + quoted.substr(1, quoted.size() - 2);
  }
  return lines + "\n";
}

}  // namespace

std::string importedSceneText(const SdfWorld& world, const Path& source, const std::optional<Path>& folder) {
  std::string text = fmt::format("{}{}. Add 'robots' and their 'programs' to put it to work.\n", kImportedMark,
                                 scalarText(source.filename().string()));
  if (!world.warnings.empty()) text += "# Left out or changed:\n";
  for (const std::string& warning : world.warnings) {
    const bool namesSource = warning.starts_with(source.string());
    text += commentLines(namesSource ? source.filename().string() + warning.substr(source.string().size()) : warning);
  }
  text += fmt::format("format: 1\nname: {}\nview: {{elevation: 50 deg}}\n", scalarText(world.name));
  if (world.floorFriction)
    text += fmt::format("physics: {{floor_friction: {}}}\n",
                        importedNumber(std::clamp(*world.floorFriction, 0.0, kMostImportedFriction)));
  if (!world.bodies.empty()) text += "\nobjects:\n";
  std::set<std::string> taken{"world", "floor"};  // every scene has these
  for (const SdfBody& body : world.bodies)
    text += "  " + scalarText(freeObjectName(body.name, taken)) + ":" + objectText(body, folder);
  return text;
}

}  // namespace workcell
