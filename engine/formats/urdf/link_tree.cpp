#include "formats/urdf/link_tree.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr size_t kMostLinks = 2000;

using ElementsByName = std::map<std::string, const XmlElement*>;

ElementsByName uniquelyNamed(const XmlElement& robot, std::string_view tag) {
  ElementsByName named;
  for (const XmlElement* element : robot.all(tag)) {
    const auto [first, isNew] = named.emplace(element->required("name"), element);
    if (first->first.empty()) element->fail(fmt::format("the name of this {} is empty", tag));
    if (!isNew) {
      const Location& earlier = first->second->where;
      element->fail(fmt::format("a {} is already named '{}', on line {} of {}", tag, first->first, earlier.line,
                                Path(earlier.file).filename().string()));
    }
  }
  return named;
}

const XmlElement* linkAt(const XmlElement& joint, std::string_view end, const ElementsByName& links) {
  const XmlElement& reference = joint.requiredChild(end);
  const std::string name = reference.required("link");
  if (links.contains(name)) return links.at(name);
  std::vector<std::string> names;
  for (const auto& link : links) names.push_back(link.first);
  reference.fail(fmt::format("the {} of joint '{}' is '{}', but there is no such link{}", end, joint.required("name"),
                             name, suggestion(name, names)));
}

}  // namespace

std::vector<TreeLink> linkTree(const XmlElement& robot) {
  const ElementsByName links = uniquelyNamed(robot, "link");
  uniquelyNamed(robot, "joint");
  if (links.empty()) robot.fail("the robot has no links; if this file only defines macros, load one that calls them");
  if (links.size() > kMostLinks) robot.fail(fmt::format("the limit is {} links", kMostLinks));

  std::map<const XmlElement*, const XmlElement*> jointAbove;
  std::map<const XmlElement*, std::vector<const XmlElement*>> linksBelow;
  for (const XmlElement* joint : robot.all("joint")) {
    const XmlElement* child = linkAt(*joint, "child", links);
    linksBelow[linkAt(*joint, "parent", links)].push_back(child);
    if (!jointAbove.emplace(child, joint).second) {
      joint->fail(fmt::format("link '{}' is already the child of joint '{}': a kinematic loop is not supported",
                              child->required("name"), jointAbove[child]->required("name")));
    }
  }

  std::vector<TreeLink> pending;
  for (const XmlElement* link : robot.all("link")) {
    if (jointAbove.contains(link)) continue;
    if (!pending.empty()) {
      link->fail(fmt::format("links '{}' and '{}' are both roots: a joint must connect them",
                             pending[0].link->required("name"), link->required("name")));
    }
    pending.push_back({link});
  }
  std::vector<TreeLink> tree;
  while (!pending.empty()) {
    tree.push_back(pending.back());
    pending.pop_back();
    for (auto& below = linksBelow[tree.back().link]; !below.empty(); below.pop_back()) {
      pending.push_back({below.back(), jointAbove.extract(below.back()).mapped(), static_cast<int>(tree.size()) - 1});
    }
  }
  for (const XmlElement* link : robot.all("link")) {
    if (!jointAbove.contains(link)) continue;
    link->fail(fmt::format("the joints above link '{}' form a kinematic loop", link->required("name")));
  }
  return tree;
}

}  // namespace workcell
