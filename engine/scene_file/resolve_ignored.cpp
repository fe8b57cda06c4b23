#include "scene_file/resolve_ignored.hpp"

#include <fmt/format.h>
#include <set>
#include "formats/loose_path.hpp"
#include "formats/srdf.hpp"

namespace workcell {
namespace {

using LinkPairs = std::set<std::pair<int, int>>;

LinkPairs disabledBy(const Name& srdf, const Robot& robot, const Path& folder, Warnings& warnings) {
  const Path file = resolveLoosely(folder, srdf.text);
  LinkPairs pairs;
  std::set<std::string> unknown;
  for (const auto& [first, second, where] :
       locatingErrors(srdf.where, [&] { return readDisabledPairs(file, warnings); })) {
    const std::optional<int> a = robot.findLink(first);
    const std::optional<int> b = robot.findLink(second);
    if (a && b) pairs.insert(std::minmax(*a, *b));
    if (const std::string& name = a ? second : first; !(a && b) && unknown.insert(name).second)
      warnings.push_back(describe(where, fmt::format("the robot has no link '{}', so its pairs are left out", name)));
  }
  return pairs;
}

/// Links that are fixed to each other collide as one body. An SRDF knows nothing of a tool that the scene adds, so two
/// bodies are ignored only if it lists all of their links that have shapes.
bool coversBodies(const LinkPairs& disabled, const Robot& robot, int first, int second) {
  const auto isShapeOf = [&](int link, int other) {
    return robot.placement(link).body == robot.placement(other).body && !robot.links()[link].collisions.empty();
  };
  for (int a = 0; a < std::ssize(robot.links()); ++a) {
    for (int b = 0; isShapeOf(a, first) && b < std::ssize(robot.links()); ++b) {
      if (isShapeOf(b, second) && !disabled.contains(std::minmax(a, b))) return false;
    }
  }
  return true;
}

}  // namespace

void addIgnoredCollisions(RobotDescription& description, const RobotSpec& spec, const Path& folder,
                          Warnings& warnings) {
  if (spec.ignoreCollisions.empty() && spec.srdf.empty()) return;
  const Robot robot(description);
  for (const std::vector<Name>& pair : spec.ignoreCollisions) {
    if (pair.size() != 2) {
      throw InputError(pair.empty() ? spec.where : pair[0].where,
                       "'ignore_collisions' takes pairs of links, as in [[piston, arm]]");
    }
    for (const Name& name : pair) locatingErrors(name.where, [&] { return robot.link(name.text); });
    description.ignoredCollisions.emplace_back(pair[0].text, pair[1].text);
  }
  if (spec.srdf.empty()) return;
  const LinkPairs disabled = disabledBy(spec.srdf, robot, folder, warnings);
  for (const auto& [a, b] : disabled) {
    if (coversBodies(disabled, robot, a, b))
      description.ignoredCollisions.emplace_back(robot.links()[a].name, robot.links()[b].name);
  }
}

}  // namespace workcell
