#pragma once

#include "formats/xml.hpp"

namespace workcell {

// What urdfdom may not know stays in the normalized document, under names that it passes over.
inline constexpr const char* kQuaternionKey = "quaternion";  ///< of an <origin>: x, y, z and w
inline constexpr const char* kCapsuleKey = "capsule";        ///< of a <cylinder> that has round ends

/// The <robot> with only its links and joints, in the strict form urdfdom needs: named materials filled in, numbers
/// evenly spaced, and defaults written out. urdfdom knows no line numbers, so what it would refuse is refused here.
XmlElement normalizedUrdf(const XmlElement& robot, Warnings& warnings);

/// The numbers of an attribute, separated by white space. Throws InputError.
std::vector<double> numbersOf(const XmlElement& element, std::string_view key);

}  // namespace workcell
