#include "formats/svg/cascade.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <set>
#include "core/text.hpp"
#include "formats/svg/attributes.hpp"
#include "formats/svg/style_sheet.hpp"

namespace workcell::svg {
namespace {

bool bearsOnDrawing(const std::string& property) {
  static const std::vector<std::string> properties = words(
      "display visibility opacity overflow color fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray "
      "marker marker-start marker-mid marker-end clip-path mask transform transform-origin transform-box translate "
      "rotate scale x y width height cx cy r rx ry d");
  return std::ranges::count(properties, property) > 0;
}

class Cascade {
 public:
  explicit Cascade(Warnings& warnings) : warnings_(warnings) {}

  void run(XmlElement& root) {
    collectRules(root);
    // Later rules win among equals, and the declarations are applied in this order.
    std::ranges::stable_sort(selectors_, {}, [](const RuleSelector& it) { return it.selector.specificity(); });
    findChanges(root, {root});
    // Only now, as a selector may ask about an attribute that a rule changes.
    for (const Change& change : changes_) change.element->set(change.property, change.value);
  }

 private:
  struct RuleSelector {
    Selector selector;
    size_t rule = 0;
  };

  struct Change {
    XmlElement* element;
    std::string property;
    std::string value;
  };

  void warn(const XmlElement& element, const std::string& message) {
    constexpr size_t kMostWarnings = 10;
    if (said_.size() < kMostWarnings && said_.insert(message).second)
      warnings_.push_back(describe(element.where, message));
  }

  void collectRules(const XmlElement& element) {
    for (const XmlElement& child : element.children) collectRules(child);
    if (tagOf(element) != "style") return;
    std::vector<std::string> ignored;
    if (holdsOnScreen(element.attribute("media").value_or(""), ignored)) {
      for (StyleRule& rule : locatingErrors(element.where, [&] { return parseStyleSheet(element.text, ignored); })) {
        std::erase_if(rule.declarations, [](const Declaration& it) { return !bearsOnDrawing(it.property); });
        if (rule.declarations.empty()) continue;
        for (Selector& selector : rule.selectors) selectors_.push_back({std::move(selector), rules_.size()});
        rules_.push_back(std::move(rule.declarations));
      }
    }
    for (const std::string& message : ignored) warn(element, message);
  }

  void change(XmlElement& element, const Declaration& declaration) {
    constexpr size_t kMostMegabytes = 200;
    const auto& [property, value, important] = declaration;
    // On an <svg>, these fit it into a web page; its attributes give its real size.
    if (!bearsOnDrawing(property) || (tagOf(element) == "svg" && (property == "width" || property == "height"))) return;
    if (value.find("var(") != std::string::npos || value.find("calc(") != std::string::npos) {
      if (property != "fill" && property != "stroke" && property != "color")
        return warn(element, fmt::format("var() and calc() are not worked out, so this '{}' is ignored", property));
    }
    if ((bytes_ += sizeof(Change) + value.size()) > kMostMegabytes << 20)
      element.fail(fmt::format("with its styles the drawing passes the limit of {} MB", kMostMegabytes));
    changes_.push_back({&element, property, value});
    if (property != "d") return;
    const size_t first = value.find_first_of("\"'") + 1;  // of path("M 0 0 ..."), or none
    changes_.back().value = first == 0 ? "" : value.substr(first, value.find_last_of("\"'") - first);
  }

  void findChanges(XmlElement& element, const PlacedElement& placed) {
    const std::vector<Declaration> own = parseDeclarations(element.attribute("style").value_or(""));
    std::vector<const std::vector<Declaration>*> sources;
    locatingErrors(element.where, [&] {
      for (const RuleSelector& it : selectors_) {
        if (it.selector.matches(placed, work_)) sources.push_back(&rules_[it.rule]);
      }
    });
    sources.push_back(&own);
    for (const bool important : {false, true}) {
      for (const std::vector<Declaration>* source : sources) {
        work_ += 10 * source->size();
        for (const Declaration& declaration : *source) {
          if (declaration.important == important) change(element, declaration);
        }
      }
    }
    for (XmlElement& child : element.children) findChanges(child, {child, &placed});
  }

  Warnings& warnings_;
  std::set<std::string> said_;
  std::vector<std::vector<Declaration>> rules_;
  std::vector<RuleSelector> selectors_;
  std::vector<Change> changes_;
  size_t work_ = 0;
  size_t bytes_ = 0;
};

}  // namespace

void applyStyles(XmlElement& root, Warnings& warnings) { Cascade(warnings).run(root); }

}  // namespace workcell::svg
