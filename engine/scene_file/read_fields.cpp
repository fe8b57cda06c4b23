#include "scene_file/read_fields.hpp"

#include <fmt/format.h>

#include <cctype>
#include <charconv>

#include "core/text.hpp"
#include "formats/suspect_values.hpp"

namespace workcell {
namespace {

std::vector<std::string> keysOf(const std::vector<Field>& fields) {
  std::vector<std::string> keys(fields.size());
  std::ranges::transform(fields, keys.begin(), [](const Field& field) { return std::string(field.key); });
  return keys;
}

/// In `[0,5, 1]` and `{mass: 0,5}`, digits follow the comma with no space.
bool followsDecimalComma(const YamlNode& before, const std::string& text, const Location& where) {
  const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
  return before.isScalar() && !before.text.empty() && !text.empty() && isDigit(text[0]) &&
         isDigit(before.text.back()) && before.text.find('.') == std::string::npos && where.line == before.where.line &&
         where.column == before.where.column + std::ssize(before.text) + 1;
}

class FieldReader {
 public:
  FieldReader(const YamlNode& node, const Field& field, Warnings& warnings, const Scope& scope)
      : node_(node), field_(field), warnings_(warnings), scope_(scope) {}

  void operator()(bool* flag) const {
    std::optional<bool> value = parseFlag(text(node_));
    if (!value && scope_.knows(node_.text)) value = scope_.evaluate({node_.text, node_.where}).value != 0;
    if (!value) fail(node_, fmt::format("is true or false, not '{}'", node_.text));
    *flag = *value;
  }

  void operator()(int* count) const {
    const double value = number(node_);
    if (!std::isnan(value) && value != std::floor(value)) fail(node_, "takes a whole number");
    *count = static_cast<int>(std::isnan(value) ? std::max(field_.range.low, 1.0) : value);
  }

  void operator()(double* value) const { *value = number(node_); }

  void operator()(std::string* word) const {
    *word = name(node_);
    if (field_.choices.empty() || std::ranges::count(field_.choices, *word) > 0) return;
    if (!scope_.isUndecided(*word))
      fail(node_, fmt::format("cannot be '{}'{}", *word, suggestion(*word, field_.choices)));
    *word = field_.choices[0];
  }

  void operator()(const Choice& choice) const {
    std::string word;
    (*this)(&word);
    choice.choose(std::ranges::find(field_.choices, word) - field_.choices.begin());
  }

  void operator()(Name* named) const {
    (*this)(&named->text);
    named->where = node_.where;
  }

  template <int Size>
  void operator()(Eigen::Matrix<double, Size, 1>* vector) const {
    if (!node_.isList() || node_.items.size() != Size) {
      rejectDecimalCommas(node_, true);
      fail(node_, fmt::format("takes a list of {} numbers", Size));
    }
    rejectDecimalCommas(node_);
    for (int i = 0; i < Size; ++i) (*vector)[i] = number(node_.items[i]);
  }

  void operator()(std::vector<double>* values) const {
    rejectDecimalCommas(node_);
    values->clear();
    if (!node_.isList()) values->push_back(number(node_));
    for (const YamlNode& item : node_.items) values->push_back(number(item));
  }

  template <class T>
  void operator()(std::optional<T>* value) const {
    (*this)(&value->emplace());
  }

  void operator()(Color* color) const {
    std::array<float, 4> parts{0, 0, 0, 1};
    if (node_.isScalar() && scope_.isUndecided(node_.text)) return;
    const std::string hex = node_.isScalar() ? name(node_) : "";
    bool valid = node_.isList() ? node_.items.size() == 3 || node_.items.size() == 4
                                : hex.starts_with('#') && (hex.size() == 7 || hex.size() == 9);
    for (size_t i = 0; valid && i < (node_.isList() ? node_.items.size() : hex.size() / 2); ++i) {
      int byte = 0;
      if (!node_.isList()) valid = std::from_chars(&hex[2 * i + 1], &hex[2 * i + 3], byte, 16).ptr == &hex[2 * i + 3];
      parts.at(i) = static_cast<float>(node_.isList() ? number(node_.items[i]) : byte / 255.0);
      valid = valid && !(parts.at(i) < 0 || parts.at(i) > 1);
    }
    if (!valid) fail(node_, "takes \"#rrggbb\" in quotes, or three or four numbers from 0 to 1");
    *color = {parts[0], parts[1], parts[2], parts[3]};
  }

  void operator()(Speed* speed) const {
    const Quantity given = quantity(node_);
    if (given.value < 1e-6) fail(node_, "must be above 0");
    if (given.dimension != Dimension::Share) {
      speed->tcp = locatingErrors(node_.where, [&] { return given.as(Dimension::Speed); });
    } else if (given.value > 1) {
      fail(node_, "is at most 100% of the robot's limits");
    } else {
      speed->share = given.value;
    }
  }

  void operator()(JointValues* joints) const {
    *joints = {.forAll = node_.isScalar(), .where = node_.where};
    if (joints->forAll && field_.meaning != Meaning::PerJoint) fail(node_, "takes a list, or a map by joint name");
    rejectDecimalCommas(node_);
    for (const YamlNode& item : joints->forAll ? std::span(&node_, 1) : std::span(node_.items)) {
      joints->values.push_back(quantity(item));
      checkRange(item, joints->values.back().value);
      if (node_.isMap()) joints->names.push_back(item.key);
    }
  }

  void operator()(const Record& record) const { readRecord(node_, record.open()); }

  void operator()(const Collection& collection) const {
    if (node_.isNull()) return;
    const auto readItem = [&](const YamlNode& item) {
      Field element = field_;
      element.target = collection.add({item.key, item.keyWhere});
      if (collection.named) element.key = item.key;
      readField(item, element, warnings_, scope_);
    };
    if (collection.isBare != nullptr) *collection.isBare = node_.isScalar();
    if (collection.file != nullptr && node_.isScalar()) return (*this)(collection.file);
    if (!collection.named && node_.isScalar()) return readItem(node_);
    if (collection.named ? !node_.isMap() : !node_.isList()) {
      fail(node_,
           collection.named ? "takes a map of names, as in `name: ...`" : "takes a list; start each item with `- `");
    }
    for (const YamlNode& item : node_.items) {
      try {
        readItem(item);
      } catch (const InputError& error) {
        // A key without a line comes from `--set`.
        if (!collection.named || item.keyWhere.line > 0) throw;
        throw InputError(error.where(), error.cause() + newNameHint(node_, item.key));
      }
    }
  }

  void operator()(const OneOf& choice) const {
    const std::vector<Field> alternatives = choice.alternatives();
    const auto [name, content] = choice.tag.empty() ? namedByKey(choice) : namedByTag(choice, alternatives);
    const auto found = std::ranges::find(alternatives, name.text, &Field::key);
    if (found == alternatives.end()) {
      throw InputError(name.where, fmt::format("unknown {} '{}'{}", choice.title, name.text,
                                               suggestion(name.text, keysOf(alternatives))));
    }
    if (choice.where != nullptr) *choice.where = node_.where;
    if (choice.chosen != nullptr) *choice.chosen = name.text;
    // What keeps its text is read for its form alone, the first time.
    const bool isFirstLook = choice.written != nullptr && *choice.written == nullptr;
    if (isFirstLook) *choice.written = std::make_shared<const WrittenValue>(WrittenValue{node_});
    readField(content, *found, warnings_, isFirstLook ? Scope::open() : scope_);
  }

 private:
  [[noreturn]] void fail(const YamlNode& node, const std::string& cause) const {
    node.fail(fmt::format("'{}' {}", field_.key, cause));
  }

  const std::string& text(const YamlNode& node) const {
    if (!node.isScalar() && !node.isNull() && field_.meaning == Meaning::Argument)
      fail(node, "takes numbers and names; a pose can be given a name in 'patterns'");
    if (node.isMap() && node.items.size() == 1) {
      fail(node,
           "takes a single value, or a random one" + suggestion(node.items[0].key, {"choose", "uniform", "normal"}));
    }
    if (!node.isScalar()) fail(node, node.isNull() ? "needs a value" : "takes a single value");
    return node.text;
  }

  std::string name(const YamlNode& node) const {
    const bool staysText = field_.meaning == Meaning::Expression || field_.meaning == Meaning::Argument;
    if (staysText) return text(node);
    return field_.meaning == Meaning::Frame ? scope_.frame({text(node), node.where}).text : scope_.name(text(node));
  }

  Quantity quantity(const YamlNode& node) const {
    const std::string& written = text(node);
    if (const auto flag = parseFlag(written); flag && takesFlagAsNumber(field_.key)) return {*flag ? 1.0 : 0.0};
    return locatingErrors(node.where, [&] { return scope_.evaluate({written, node.where}).quantity(); });
  }

  void checkRange(const YamlNode& node, double value) const {
    const auto& [low, high, aboveLow] = field_.range;
    const auto bound = [&](std::string_view words, double limit) {
      const std::string amount = fmt::format("{:g} {}", limit, siUnit(field_.dimension));
      return fmt::format("must be {} {}, not {}{}", words, trim(amount), node.text,
                         quantityIn(node.text) ? "" : fmt::format(", which is {:g}", value));
    };
    if (value < low || (aboveLow && value == low)) fail(node, bound(aboveLow ? "above" : "at least", low));
    if (value > high) fail(node, bound("at most", high));
  }

  double number(const YamlNode& node) const {
    const Quantity given = quantity(node);
    const double value = locatingErrors(node.where, [&] { return given.as(field_.dimension); });
    checkRange(node, value);
    if (field_.dimension == Dimension::Angle && given.dimension == Dimension::Number && isSuspectAngle(value)) {
      warnings_.push_back(
          describe(node.where, radiansWarning(quantityIn(node.text) ? node.text : fmt::format("{:g}", value))));
    }
    return value;
  }

  std::pair<Name, YamlNode> namedByKey(const OneOf& choice) const {
    if (node_.isScalar()) return {{node_.text, node_.where}, {.where = node_.where}};
    if (!node_.isMap() || node_.items.empty())
      node_.fail(fmt::format("a {} is a name with its settings", choice.title));
    const YamlNode& first = node_.items[0];
    if (node_.items.size() > 1) {
      throw InputError(node_.items[1].keyWhere,
                       fmt::format("a {} has one name: start a new one with `- `, or put '{}' inside '{}'",
                                   choice.title, node_.items[1].key, first.key));
    }
    return {{first.key, first.keyWhere}, first};
  }

  std::pair<Name, YamlNode> namedByTag(const OneOf& choice, const std::vector<Field>& alternatives) const {
    const YamlNode* tag = node_.find(choice.tag);
    if (tag == nullptr) fail(node_, fmt::format("needs a '{}': one of {}", choice.tag, join(keysOf(alternatives))));
    YamlNode rest = node_;
    std::erase_if(rest.items, [&](const YamlNode& item) { return item.key == choice.tag; });
    return {{tag->text, tag->where}, rest};
  }

  void readEntry(const YamlNode& item, const Fields& fields) const {
    const auto found = std::ranges::find(fields.list, item.key, &Field::key);
    if (found == fields.list.end()) {
      if (item.isNull() && item.key.find(':') != std::string::npos) {
        throw InputError(item.keyWhere, fmt::format("'{}' reads as one word; put a space after the colon", item.key));
      }
      throw InputError(item.keyWhere, fmt::format("unknown key '{}' in {}{}", item.key, fields.title,
                                                  suggestion(item.key, keysOf(fields.list))));
    }
    // A bare `color: #ff0000` is a comment to YAML, so an empty colour is an error; any other null keeps the default.
    const bool isColor = std::holds_alternative<std::optional<Color>*>(found->target);
    if (!item.isNull() || found->isRequired || isColor) readField(item, *found, warnings_, scope_);
  }

  void readRecord(const YamlNode& node, const Fields& fields) const {
    if (fields.where != nullptr) *fields.where = node.where;
    const bool bare = !node.isMap() && !node.isNull();
    if (bare && !fields.shorthand) fail(node, fmt::format("takes a map with the keys {}", join(keysOf(fields.list))));
    if (bare) {
      Field first = fields.list[0];
      first.key = field_.key;
      readField(node, first, warnings_, scope_);
    }
    for (size_t i = 0; !bare && i < node.items.size(); ++i) {
      const YamlNode& item = node.items[i];
      const YamlNode& next = node.items[std::min(i + 1, node.items.size() - 1)];
      if (followsDecimalComma(item, next.key, next.keyWhere)) {
        item.fail(fmt::format("'{},{}' has a decimal comma; write a point", item.text, next.key));
      }
      readEntry(item, fields);
    }
    for (const Field& field : std::span(fields.list).subspan(bare ? 1 : 0)) {
      if (field.isRequired && node.find(field.key) == nullptr) fail(node, fmt::format("needs '{}'", field.key));
    }
    if (fields.check) locatingErrors(node.where, fields.check);
  }

  const YamlNode& node_;
  const Field& field_;
  Warnings& warnings_;
  const Scope& scope_;
};

}  // namespace

void rejectDecimalCommas(const YamlNode& list, bool wrongLength) {
  bool suspect = wrongLength;
  const YamlNode* first = nullptr;
  for (size_t i = 1; list.isList() && i < list.items.size(); ++i) {
    const YamlNode& item = list.items[i];
    if (followsDecimalComma(list.items[i - 1], item.text, item.where) && item.text.find('.') == std::string::npos) {
      if (first == nullptr) first = &list.items[i - 1];
      const bool leadingZero =
          item.text.size() > 1 && item.text[0] == '0' && std::isdigit(static_cast<unsigned char>(item.text[1])) != 0;
      suspect = suspect || leadingZero;
    } else if (item.where.column > list.items[i - 1].where.column + std::ssize(list.items[i - 1].text) + 1) {
      suspect = true;
    }
  }
  if (first == nullptr || !suspect) return;
  first->fail(fmt::format("'{},{}' looks like a decimal comma; write a point, or a space after the comma", first->text,
                          std::next(first)->text));
}

std::string newNameHint(const YamlNode& map, const std::string& name) {
  std::vector<std::string> others;
  for (const YamlNode& item : map.items) {
    if (item.key != name) others.push_back(item.key);
  }
  return fmt::format("; '{}' is a new name{}", name, suggestion(name, others));
}

void readField(const YamlNode& node, const Field& field, Warnings& warnings, const Scope& scope) {
  std::visit(FieldReader(node, field, warnings, scope), field.target.value());
}

}  // namespace workcell
