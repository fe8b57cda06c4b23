#pragma once

#include <array>
#include "formats/xml.hpp"

namespace workcell::svg {

/// An element with its place in the document, which selectors ask about.
struct PlacedElement {
  const XmlElement& element;
  const PlacedElement* parent = nullptr;

  size_t index() const { return parent == nullptr ? 0 : &element - parent->element.children.data(); }
};

/// A CSS selector, such as `g#layer > path.cut`.
class Selector {
 public:
  /// None for one that is malformed or not supported.
  static std::optional<Selector> parse(std::string_view text);

  /// Of the rules that set a property, the one with the greatest wins: ids, then classes, then types.
  const std::array<int, 3>& specificity() const { return specificity_; }
  /// Adds to `work` what it cost, and throws InputError past a limit.
  bool matches(const PlacedElement& placed, size_t& work) const { return matchesFrom(parts_.size() - 1, placed, work); }

 private:
  struct Test {
    enum class Kind { Type, Attribute, Root, FirstChild, LastChild, NthChild, Never };
    Kind kind = Kind::Never;
    std::string name;
    /// Of an attribute: '=', or the character before that, as in `~=`; 0 if it need only be there.
    char comparison = 0;
    std::string value;
    int step = 0;  ///< with `first`, the places among its siblings that NthChild takes, counted from 1
    int first = 0;
    bool negated = false;

    bool holds(const PlacedElement& placed) const;
  };

  struct Compound {
    char combinator = ' ';  ///< how the one before is related to it
    std::vector<Test> tests;
  };

  bool takeTest(std::string_view& rest, Test& test);
  bool matchesFrom(size_t part, const PlacedElement& placed, size_t& work) const;

  std::vector<Compound> parts_;
  std::array<int, 3> specificity_{};
};

}  // namespace workcell::svg
