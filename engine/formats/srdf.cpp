#include "formats/srdf.hpp"

#include "formats/xml.hpp"

namespace workcell {

std::vector<DisabledPair> readDisabledPairs(const Path& file, Warnings& warnings) {
  const XmlElement robot = readXml(file);
  if (robot.name != "robot" || robot.child("link") != nullptr)
    robot.fail("this is not an SRDF: a <robot> with <disable_collisions>");
  std::vector<DisabledPair> pairs;
  for (const XmlElement& child : robot.children) {
    if (child.name.starts_with("xacro:")) child.fail("an SRDF is not expanded as xacro; give the plain file");
    if (child.name == "disable_collisions")
      pairs.push_back({child.required("link1"), child.required("link2"), child.where});
  }
  for (const std::string tag : {"disable_default_collisions", "enable_collisions", "passive_joint"}) {
    if (const XmlElement* ignored = robot.child(tag))
      warnings.push_back(
          describe(ignored->where, "<" + tag + "> is ignored; of an SRDF, only <disable_collisions> is read"));
  }
  return pairs;
}

}  // namespace workcell
