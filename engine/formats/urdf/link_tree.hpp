#pragma once

#include "formats/xml.hpp"

namespace workcell {

struct TreeLink {
  const XmlElement* link = nullptr;
  const XmlElement* joint = nullptr;  ///< to the parent; null on the root
  int parent = -1;
};

/// The links of a <robot>, depth-first with siblings in the order of their joints.
/// Throws InputError for repeated or unknown names, several roots, or a kinematic loop.
std::vector<TreeLink> linkTree(const XmlElement& robot);

}  // namespace workcell
