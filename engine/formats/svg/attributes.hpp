#pragma once

#include "formats/xml.hpp"
#include "model/drawing.hpp"

namespace workcell::svg {

inline constexpr double kPixelsPerMetre = 96 / 0.0254;

// Each of these throws InputError for a value it cannot read.

/// The name without an "svg:" prefix.
std::string_view tagOf(const XmlElement& element);

/// The attribute of that name once styles are applied, in lower case; empty if absent or inherited.
std::string propertyOf(const XmlElement& element, std::string_view name);

/// In user units. A percentage is of `whole`.
std::optional<double> lengthOf(const XmlElement& element, const char* name, double whole);
/// Zero where absent.
Vec2 lengthsOf(const XmlElement& element, const char* x, const char* y, const Vec2& viewport);

/// In the syntax of SVG or of CSS, about its `transform-origin`. Percentages and that origin refer to `box`.
PlaneTransform transformOf(const XmlElement& element, const Eigen::AlignedBox2d& box);

std::optional<Eigen::AlignedBox2d> viewBoxOf(const XmlElement& element);
/// Maps a view box onto a viewport of that size, as the element's preserveAspectRatio asks.
PlaneTransform viewTransform(const XmlElement& element, const Eigen::AlignedBox2d& view, const Vec2& size);

}  // namespace workcell::svg
