#pragma once

#include "core/pose.hpp"
#include "formats/xml.hpp"

namespace workcell {

// The values of SDF's elements. A path such as "surface/friction" leads from `parent` to one; where there is none, or
// it is empty, the default counts. Each throws InputError for a value that it cannot read.

const XmlElement* sdfFind(const XmlElement& parent, std::string_view path);
std::string sdfText(const XmlElement& parent, std::string_view path);
bool sdfFlag(const XmlElement& parent, std::string_view path);
double sdfNumber(const XmlElement& parent, std::string_view path, double otherwise);
VecX sdfNumbers(const XmlElement& parent, std::string_view path, const VecX& otherwise);

/// Its <pose> as written, in whatever frame that names.
Pose sdfPose(const XmlElement& parent);

inline std::string sdfName(const XmlElement& element) { return element.attribute("name").value_or(element.name); }

}  // namespace workcell
