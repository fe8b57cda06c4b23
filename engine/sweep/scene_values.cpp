#include "sweep/scene_values.hpp"

#include "core/overloaded.hpp"
#include "core/text.hpp"
#include "scene/scene.hpp"
#include "sweep/variation.hpp"

namespace workcell {
namespace {

std::optional<Quantity> defaultNumber(const Target& target) {
  using Result = std::optional<Quantity>;
  const Overloaded read{[](double* value) -> Result { return Quantity{*value}; },
                        [](int* value) -> Result { return Quantity{static_cast<double>(*value)}; },
                        [](const auto&) -> Result { return std::nullopt; }};
  return std::visit(read, target.value());
}

/// Walks the text and the declared fields side by side. The fields point into a blank scene, so they hold defaults.
class ValueFinder {
 public:
  explicit ValueFinder(const std::string& pattern) : keys_(split(pattern, '.')) {}

  void walk(const YamlNode* node, const Field& field, const std::string& path, size_t depth) {
    const Place place{node != nullptr && node->isNull() ? nullptr : node, field, path, depth};
    if (depth == keys_.size()) return take(place);
    std::visit([&](const auto& target) { walkInside(place, target); }, field.target.value());
  }

  std::vector<SceneValue> found;

 private:
  struct Place {
    const YamlNode* node;  ///< null where the text leaves it out
    const Field& field;
    const std::string& path;
    size_t depth;
  };

  void take(const Place& place) {
    if (place.node == nullptr && place.field.isRequired) return;
    const std::optional<Quantity> number =
        place.node != nullptr ? quantityIn(place.node->text) : defaultNumber(place.field.target);
    const Target& target = place.field.target;
    const bool hasDefault = number || std::holds_alternative<bool*>(target) ||
                            std::holds_alternative<std::string*>(target) || std::holds_alternative<Vec3*>(target);
    const bool isNumeric = std::holds_alternative<double*>(target) || std::holds_alternative<int*>(target) ||
                           std::holds_alternative<std::optional<double>*>(target) ||
                           std::holds_alternative<std::optional<int>*>(target) || place.path.starts_with("params.");
    const std::string expression = place.node != nullptr && isNumeric && !number ? place.node->text : "";
    if (place.node != nullptr || hasDefault) found.push_back({place.path, number, place.field.dimension, expression});
  }

  bool wants(const Place& place, std::string_view key) const { return matchesGlob(keys_[place.depth], key); }

  void enter(const Place& place, std::string_view key, const YamlNode* node, const Field& field) {
    if (wants(place, key))
      walk(node, field, place.path + (place.depth == 0 ? "" : ".") + std::string(key), place.depth + 1);
  }

  template <class TargetOf>
  void walkItems(const Place& place, TargetOf targetOf) {
    for (size_t i = 0; place.node != nullptr && i < place.node->items.size(); ++i) {
      const YamlNode& item = place.node->items[i];
      const std::string key = place.node->isMap() ? item.key : std::to_string(i);
      if (wants(place, key)) enter(place, key, &item, {.target = targetOf(item), .dimension = place.field.dimension});
    }
  }

  void walkInside(const Place& place, const Record& record) {
    const Fields fields = record.open();
    // A record that is left out has defaults only if it needs nothing, as `physics` does and `tool` does not.
    if (place.node == nullptr && std::ranges::any_of(fields.list, &Field::isRequired)) return;
    for (const Field& field : fields.list) {
      const bool bare = place.node != nullptr && !place.node->isMap() && &field == &fields.list.front();
      enter(place, field.key, bare || place.node == nullptr ? place.node : place.node->find(field.key), field);
    }
  }

  void walkInside(const Place& place, const Collection& collection) {
    walkItems(place, [&](const YamlNode& item) { return collection.add({item.key}); });
  }

  void walkInside(const Place& place, const OneOf& choice) {
    if (place.node == nullptr) return;
    const YamlNode* tag = place.node->find(choice.tag);
    for (const Field& alternative : choice.alternatives()) {
      const YamlNode* content = place.node->find(alternative.key);
      if (tag != nullptr && tag->text == alternative.key) walk(place.node, alternative, place.path, place.depth);
      if (choice.tag.empty() && (content != nullptr || place.node->text == alternative.key)) {
        enter(place, alternative.key, content, alternative);
      }
    }
  }

  void walkInside(const Place& place, Vec3* vector) {
    if (place.node != nullptr) return walkInside(place, nullptr);
    for (int i = 0; i < 3 && !place.field.isRequired; ++i) {
      enter(place, std::to_string(i), nullptr, {.target = &(*vector)[i], .dimension = place.field.dimension});
    }
  }

  /// What stands in the cell is level unless it says otherwise; a step or a check may leave its orientation open.
  void walkInside(const Place& place, std::optional<Vec3>* vector) {
    if (place.field.key == "rpy" && !place.path.starts_with("programs.") && !place.path.starts_with("expect."))
      return walkInside(place, &vector->emplace(Vec3::Zero()));
    walkInside(place, nullptr);
  }

  /// A list or map of plain values.
  void walkInside(const Place& place, const auto& /*target*/) {
    walkItems(place, [this](const YamlNode&) { return Target(&unset_); });
  }

  std::vector<std::string> keys_;
  std::optional<double> unset_;
};

}  // namespace

std::vector<SceneValue> findSceneValues(const YamlNode& root, const std::string& pattern) {
  Scene blank;
  ValueFinder finder(pattern);
  finder.walk(&root, {"scene", record(blank)}, "", 0);
  return finder.found;
}

}  // namespace workcell
