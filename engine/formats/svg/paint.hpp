#pragma once

#include "formats/xml.hpp"

namespace workcell::svg {

/// What an element inherits of the properties that decide whether a viewer shows it.
class Paint {
 public:
  /// Takes on what this element says.
  void inherit(const XmlElement& element);

  bool fills() const { return visible_ && fill_.shows(colour_); }
  bool strokes() const { return visible_ && stroke_.shows(colour_) && hasWidth_; }
  bool isDashed() const { return dashed_ && strokes(); }

 private:
  struct Ink {
    std::string colour;
    bool opaque = true;  ///< at least a little

    bool shows(const std::string& currentColour) const;
  };

  Ink fill_{"black"};
  Ink stroke_{"none"};
  std::string colour_ = "black";
  bool visible_ = true;
  bool hasWidth_ = true;
  bool dashed_ = false;
};

/// Whether neither it nor anything inside it shows.
bool isHidden(const XmlElement& element);

/// Whether a viewer in English, with no extensions, takes it. A <switch> shows its first child that is taken.
bool meetsConditions(const XmlElement& element);

}  // namespace workcell::svg
