#pragma once

#include <map>

#include "formats/xacro/macro.hpp"
#include "formats/xacro/value.hpp"

namespace workcell::xacro {

struct Property {
  enum class State { Ready, Unevaluated, Evaluating };

  Value value;
  State state = State::Ready;
  Location where;
};

struct Block {
  std::shared_ptr<const XmlElement> element;
  bool contentOnly = false;
};

/// What a file, a macro call or an include's namespace defines. A macro sees the scope of its caller.
struct Scope {
  Scope* parent = nullptr;
  bool isNamespace = false;
  std::map<std::string, Property> properties;
  std::map<std::string, Block> blocks;
  std::map<std::string, std::shared_ptr<const Macro>> macros;

  /// The nearest scope whose table holds the name, or null.
  template <class Table>
  Scope* definer(Table Scope::*table, const std::string& name) {
    Scope* scope = this;
    while (scope != nullptr && !(scope->*table).contains(name)) scope = scope->parent;
    return scope;
  }

  template <class Table>
  std::vector<std::string> visibleNames(Table Scope::*table) const {
    std::vector<std::string> names;
    for (const Scope* scope = this; scope != nullptr; scope = scope->parent) {
      for (const auto& entry : scope->*table) names.push_back(entry.first);
    }
    return names;
  }

  size_t depth() const { return parent == nullptr ? 0 : 1 + parent->depth(); }
};

}  // namespace workcell::xacro
