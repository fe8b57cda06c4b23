#pragma once

#include "formats/xml.hpp"

namespace workcell {

/// Warns of numbers in a normalized URDF that look like degrees or millimetres.
void warnOfSlips(const XmlElement& element, Warnings& warnings);

}  // namespace workcell
