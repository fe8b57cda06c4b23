#include "scene_file/resolve_copies.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

/// The object once for each colour that its copies may have, so that its files are read no more often than that.
std::vector<BodySpec> coloredBodies(const ObjectSpec& object, const Path& folder, Visuals visuals, Warnings& warnings) {
  const std::vector<std::optional<Color>>& colors = object.copies->colors;
  std::vector<BodySpec> bodies(std::max<size_t>(colors.size(), 1), object.body);
  for (size_t i = 0; i < bodies.size(); ++i) {
    if (!colors.empty()) bodies[i].shape.color = colors[i];
    Warnings repeated;
    resolveBody(bodies[i], folder, visuals, i == 0 ? warnings : repeated);
  }
  return bodies;
}

void addCopies(const ObjectSpec& object, Scene& scene, const Path& folder, Visuals visuals) {
  const CopiesSpec& copies = *object.copies;
  const std::vector<BodySpec> bodies = coloredBodies(object, folder, visuals, scene.warnings);
  Random random(scene.seed, object.name.text);
  for (int number = 0; number < copies.total(); ++number) {
    const BodySpec& body = bodies[random.index(bodies.size())];
    if (std::ranges::count(copies.skip, number) > 0) continue;
    ObjectSpec& copy = scene.objects.emplace_back(object);
    copy.name.text += fmt::format("_{}", number);
    copy.body = body;
    copy.pose.xyz += copies.offset(number);
  }
}

}  // namespace

void resolveObjects(Scene& scene, const Path& folder, Visuals visuals, size_t mostObjects) {
  std::vector<ObjectSpec> written;
  written.swap(scene.objects);
  for (ObjectSpec& object : written) {
    const double count = object.copies ? object.copies->total() : 1;
    if (static_cast<double>(scene.objects.size()) + count > static_cast<double>(mostObjects)) {
      throw InputError(object.name.where, fmt::format("the limit is {} objects", mostObjects));
    }
    if (object.copies) {
      addCopies(object, scene, folder, visuals);
    } else {
      resolveBody(scene.objects.emplace_back(std::move(object)).body, folder, visuals, scene.warnings);
    }
  }
}

}  // namespace workcell
