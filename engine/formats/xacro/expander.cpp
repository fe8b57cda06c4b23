#include "formats/xacro/expander.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "core/text.hpp"
#include "formats/xacro/substitution.hpp"

namespace workcell {
namespace xacro {
namespace {

constexpr std::string_view kPrefix = "xacro:";

bool conditionHolds(const Value& value) {
  if (!value.isText()) return value.truthy();
  const Value literal = fromLiteral(std::string(trim(value.text())));
  if (!literal.isWhole()) throw InputError(fmt::format("the condition {:.60} is neither true nor false", value.repr()));
  return literal.truthy();
}

class Expander {
 public:
  explicit Expander(Context& context) : context_(context) {}

  XmlElement expandDocument(const XmlElement& document) {
    Scope& global = scopes_.emplace_back();
    XmlElement root{.name = document.name, .where = document.where};
    context_.openFiles = {document.where.file};
    expandContent(document, global, root);
    // Last, so that the robot's name can use an argument that is declared inside.
    context_.where = document.where;
    locatingErrors(document.where, [&] { copyAttributes(document, global, root); });
    for (const auto& [key, value] : namespaces_) {
      if (!root.attribute(key)) root.attributes.emplace_back(key, value);
    }
    context_.warnOfUnusedArguments();
    return root;
  }

 private:
  using Directive = void (Expander::*)(const XmlElement& source, Scope& scope, XmlElement& out);

  Value valueOf(std::string_view text, Scope& scope) { return substitute(text, scope, context_); }
  std::string textOf(std::string_view text, Scope& scope) { return valueOf(text, scope).str(); }

  Scope& newScope(Scope& parent) {
    context_.budget.spend(sizeof(Scope) + 8 * parent.depth());
    return scopes_.emplace_back(Scope{.parent = &parent});
  }

  void expandContent(const XmlElement& source, Scope& scope, XmlElement& out) {
    size_t done = 0;
    const auto expandTextUpTo = [&](size_t end) {
      context_.where = source.where;
      if (end > done) out.text += textOf(std::string_view(source.text).substr(done, end - done), scope);
      done = std::max(done, end);
    };
    for (const XmlElement& child : source.children) {
      expandTextUpTo(child.placeInText);
      expand(child, scope, out);
    }
    expandTextUpTo(source.text.size());
  }

  /// An element that xacro replaces may declare prefixes that its content uses. They move to the root.
  void liftNamespaces(const XmlElement& replaced) {
    for (const auto& [key, value] : replaced.attributes) {
      if (!key.starts_with("xmlns:") || key == "xmlns:xacro") continue;
      if (namespaces_.emplace(key, value).first->second != value)
        context_.warn(fmt::format("{:.60} is declared again with another value, which is ignored", key));
    }
  }

  /// Appends what `source` stands for to the children of `out`.
  void expand(const XmlElement& source, Scope& scope, XmlElement& out) {
    static const std::map<std::string, Directive> directives{
        {"xacro:property", &Expander::defineProperty},  {"xacro:macro", &Expander::defineMacro},
        {"xacro:arg", &Expander::declareArgument},      {"xacro:include", &Expander::include},
        {"xacro:if", &Expander::conditional},           {"xacro:unless", &Expander::conditional},
        {"xacro:insert_block", &Expander::insertBlock}, {"xacro:attribute", &Expander::addAttribute},
        {"xacro:element", &Expander::copyElement}};
    const auto found = directives.find(source.name);
    const Directive directive = found != directives.end()          ? found->second
                                : source.name.starts_with(kPrefix) ? &Expander::callMacro
                                                                   : &Expander::copyElement;
    locatingErrors(source.where, [&] {
      const Budget::Level level(context_.budget);
      context_.budget.spend(sizeof(XmlElement) + source.name.size() + source.where.file.size() + scope.depth());
      context_.where = source.where;
      if (directive != &Expander::copyElement) liftNamespaces(source);
      (this->*directive)(source, scope, out);
    });
  }

  void copyAttributes(const XmlElement& source, Scope& scope, XmlElement& out) {
    for (const auto& [key, value] : source.attributes) {
      context_.budget.spend(2 * sizeof(std::string) + key.size());
      if (!key.starts_with(kPrefix) && key != "xmlns:xacro") out.attributes.emplace_back(key, textOf(value, scope));
    }
  }

  void copyElement(const XmlElement& source, Scope& scope, XmlElement& out) {
    const bool lacksPrefix = source.name == "macro" || (source.name == "include" && source.attribute("filename"));
    if (lacksPrefix) context_.warn(fmt::format("<{0}> is ignored; write <xacro:{0}>", source.name));
    XmlElement copy{.name = source.name == "xacro:element" ? textOf(source.required("xacro:name"), scope) : source.name,
                    .where = source.where,
                    .placeInText = out.text.size()};
    copyAttributes(source, scope, copy);
    expandContent(source, scope, copy);
    out.children.push_back(std::move(copy));
  }

  void addAttribute(const XmlElement& source, Scope& scope, XmlElement& out) {
    context_.budget.spend(out.attributes.size());
    out.set(textOf(source.required("name"), scope), textOf(source.required("value"), scope));
  }

  void conditional(const XmlElement& source, Scope& scope, XmlElement& out) {
    const bool holds = conditionHolds(valueOf(source.required("value"), scope));
    if (holds == (source.name == "xacro:if")) expandContent(source, scope, out);
  }

  void declareArgument(const XmlElement& source, Scope& scope, XmlElement& /*out*/) {
    const std::string name = source.required("name");
    const auto fallback = context_.findArgument(name) ? std::nullopt : source.attribute("default");
    context_.declareArgument(name, fallback ? std::optional(textOf(*fallback, scope)) : std::nullopt);
  }

  static Scope& targetScope(const std::string& which, Scope& scope) {
    if (which == "local") return scope;
    if (which != "parent" && which != "global") throw InputError("scope must be local, parent or global");
    Scope* target = scope.parent == nullptr ? &scope : scope.parent;
    while (target->parent != nullptr && (which == "global" || (target->isNamespace && !scope.isNamespace))) {
      target = target->parent;
    }
    return *target;
  }

  void defineProperty(const XmlElement& source, Scope& scope, XmlElement& /*out*/) {
    const auto flag = [&](std::string_view key, const char* fallback) {
      return conditionHolds(valueOf(source.attribute(key).value_or(fallback), scope));
    };
    const std::string name = textOf(source.required("name"), scope);
    Scope* const definer = scope.definer(&Scope::properties, name);
    if (flag("remove", "false")) {
      if (definer != nullptr) definer->properties.erase(name);
      return;
    }
    if (source.attribute("default") && definer != nullptr) return;
    Scope& target = targetScope(source.attribute("scope").value_or("local"), scope);
    const auto text = source.attribute("value") ? source.attribute("value") : source.attribute("default");
    if (!text) {
      // The source outlives the expansion, so the pointer owns nothing.
      target.blocks[name] = {std::shared_ptr<const XmlElement>(std::shared_ptr<void>(), &source), true};
      return;
    }
    context_.budget.spend(text->size());
    const bool lazy = !source.attribute("scope") && flag("lazy_eval", "true");
    const Value value = fromLiteral(lazy ? *text : valueOf(*text, scope));
    target.properties[name] = {value, lazy && value.isText() ? Property::State::Unevaluated : Property::State::Ready,
                               source.where};
  }

  void defineMacro(const XmlElement& source, Scope& scope, XmlElement& /*out*/) {
    std::string name = source.required("name");
    if (name.starts_with(kPrefix)) name.erase(0, kPrefix.size());
    const std::string parameters = source.attribute("params").value_or("");
    context_.budget.spend(sizeof(Parameter) * parameters.size() / 4);
    scope.macros[name] = std::make_shared<const Macro>(Macro{parseParameters(parameters), &source});
  }

  void insertBlock(const XmlElement& source, Scope& scope, XmlElement& out) {
    const std::string name = textOf(source.required("name"), scope);
    const Scope* definer = scope.definer(&Scope::blocks, name);
    if (definer == nullptr) {
      source.fail(fmt::format("there is no block '{}'{}", name, suggestion(name, scope.visibleNames(&Scope::blocks))));
    }
    const Block block = definer->blocks.at(name);
    if (block.contentOnly) {
      expandContent(*block.element, scope, out);
    } else {
      expand(*block.element, scope, out);
    }
  }

  void include(const XmlElement& source, Scope& scope, XmlElement& out) {
    const std::string reference = textOf(source.required("filename"), scope);
    const bool optional = conditionHolds(valueOf(source.attribute("optional").value_or("false"), scope));
    std::vector<Path> files;
    try {
      files = context_.findFiles(reference);
    } catch (const InputError&) {
      if (!optional) throw;
    }
    Scope* target = &scope;
    if (const auto space = source.attribute("ns")) {
      target = &newScope(scope);
      target->isNamespace = true;
      scope.properties[textOf(*space, scope)] = {target};
    }
    for (const Path& file : files) includeFile(file, *target, out);
  }

  void includeFile(const Path& file, Scope& scope, XmlElement& out) {
    constexpr size_t kUnitsPerByte = 8;
    std::error_code error;
    const auto same = [&](const Path& open) { return std::filesystem::equivalent(open, file, error); };
    if (std::ranges::any_of(context_.openFiles, same)) {
      throw InputError(fmt::format("the includes form a cycle: {} is already being read", file.string()));
    }
    if (!documents_.contains(file.string())) {
      const std::string text = readText(file);
      context_.budget.spend(kUnitsPerByte * text.size());
      documents_.emplace(file.string(), parseXml(text, file.string()));
    }
    liftNamespaces(documents_.at(file.string()));
    context_.openFiles.push_back(file);
    expandContent(documents_.at(file.string()), scope, out);
    context_.openFiles.pop_back();
  }

  /// The macro, and the scope it runs under: the caller's, or the namespace in a name such as `arm.link`.
  std::pair<std::shared_ptr<const Macro>, Scope*> findMacro(const std::string& name, Scope& scope) {
    if (const Scope* definer = scope.definer(&Scope::macros, name)) return {definer->macros.at(name), &scope};
    if (const size_t dot = name.find('.'); dot != std::string::npos) {
      const Budget::Level level(context_.budget);
      const auto space = findProperty(name.substr(0, dot), scope, context_);
      if (space && space->scope() != nullptr) return findMacro(name.substr(dot + 1), *space->scope());
    }
    throw InputError(
        fmt::format("there is no macro '{}'{}", name, suggestion(name, scope.visibleNames(&Scope::macros))));
  }

  void bindValues(const Macro& macro, const XmlElement& call, Scope& caller, Scope& callee) {
    std::vector<std::string> names;
    for (const Parameter& parameter : macro.parameters) names.push_back(parameter.name);
    for (const auto& [key, text] : call.attributes) {
      if (key.starts_with("xmlns:") || (call.name == "xacro:call" && key == "macro")) continue;
      if (std::ranges::count(names, key) == 0) {
        call.fail(fmt::format("<{}> has no parameter '{}'{}", call.name, key, suggestion(key, names)));
      }
      callee.properties[key] = {fromLiteral(valueOf(text, caller))};
    }
    for (const Parameter& parameter : macro.parameters) {
      context_.budget.spend(sizeof(Property) + parameter.name.size() + names.size());
      if (parameter.isBlock() || callee.properties.contains(parameter.name)) continue;
      auto value = parameter.forwarded ? findProperty(parameter.name, caller, context_) : std::nullopt;
      if (!value && parameter.fallback) value = valueOf(*parameter.fallback, caller);
      if (!value) call.fail(fmt::format("<{}> needs the parameter '{}'", call.name, parameter.name));
      callee.properties[parameter.name] = {fromLiteral(*value)};
    }
  }

  void bindBlocks(const Macro& macro, const XmlElement& call, Scope& caller, Scope& callee) {
    XmlElement given;
    expandContent(call, caller, given);
    auto next = given.children.begin();
    for (const Parameter& parameter : macro.parameters) {
      if (!parameter.isBlock()) continue;
      if (next == given.children.end())
        call.fail(fmt::format("<{}> needs a block for '{}'", call.name, parameter.name));
      const bool contentOnly = parameter.name.starts_with("**");
      callee.blocks[parameter.name.substr(contentOnly ? 2 : 1)] = {
          std::make_shared<const XmlElement>(std::move(*next++)), contentOnly};
    }
    if (next != given.children.end())
      next->fail(fmt::format("<{}> takes no block for this <{}>", call.name, next->name));
  }

  void callMacro(const XmlElement& call, Scope& scope, XmlElement& out) {
    const std::string name =
        call.name == "xacro:call" ? textOf(call.required("macro"), scope) : call.name.substr(kPrefix.size());
    const auto [macro, home] = findMacro(name, scope);
    Scope& callee = newScope(*home);
    bindValues(*macro, call, scope, callee);
    bindBlocks(*macro, call, scope, callee);
    expandContent(*macro->body, callee, out);
  }

  Context& context_;
  std::deque<Scope> scopes_;  ///< all kept to the end, since a namespace can be handed out of its macro
  std::map<std::string, XmlElement> documents_;
  std::map<std::string, std::string> namespaces_;
};

}  // namespace
}  // namespace xacro

bool usesXacro(const XmlElement& document) {
  // A call of a macro does not count, as it can work only after one of these.
  constexpr std::array kDirectives{"xacro:property", "xacro:macro",  "xacro:arg",     "xacro:include",
                                   "xacro:if",       "xacro:unless", "xacro:element", "xacro:attribute"};
  return std::ranges::count(kDirectives, document.name) > 0 || std::ranges::any_of(document.children, usesXacro);
}

XmlElement expandXacro(const XmlElement& document, const std::map<std::string, std::string>& args,
                       PackageFinder& packages, Warnings& warnings) {
  xacro::Context context(args, packages, warnings);
  return xacro::Expander(context).expandDocument(document);
}

}  // namespace workcell
