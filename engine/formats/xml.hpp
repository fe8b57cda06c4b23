#pragma once

#include <optional>

#include "core/diagnostic.hpp"
#include "core/files.hpp"

namespace workcell {

/// An XML element that knows where it was written, so that errors in an expanded xacro point at its source.
struct XmlElement {
  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<XmlElement> children;
  std::string text;
  Location where;
  size_t placeInText = 0;  ///< how much of its parent's text comes before it

  std::optional<std::string> attribute(std::string_view key) const;
  /// Throws InputError if it is absent.
  std::string required(std::string_view key) const;
  void set(const std::string& key, std::string value);

  /// The first child of that name, or null.
  const XmlElement* child(std::string_view childName) const;
  XmlElement* child(std::string_view childName);
  /// Throws InputError if it is absent.
  const XmlElement& requiredChild(std::string_view childName) const;
  std::vector<const XmlElement*> all(std::string_view childName) const;

  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where, cause); }
};

/// The root element. Throws InputError.
XmlElement parseXml(std::string_view text, const std::string& file);
XmlElement readXml(const Path& file);

/// A whole document, indented.
std::string xmlText(const XmlElement& root);

}  // namespace workcell
