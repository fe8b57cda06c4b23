#pragma once

#include "formats/packages.hpp"
#include "formats/xml.hpp"

namespace workcell {

/// Whether the document has any xacro element; files named .urdf often do.
bool usesXacro(const XmlElement& document);

/// The plain document that a xacro document stands for. Throws InputError.
XmlElement expandXacro(const XmlElement& document, const std::map<std::string, std::string>& args,
                       PackageFinder& packages, Warnings& warnings);

}  // namespace workcell
