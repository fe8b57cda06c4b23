#pragma once

#include "formats/xml.hpp"

namespace workcell::svg {

/// Writes into each element's attributes what the style sheets and its `style` say of its shape, its place and whether
/// it shows, so that a reader need look only there. Throws InputError past the limits.
void applyStyles(XmlElement& root, Warnings& warnings);

}  // namespace workcell::svg
