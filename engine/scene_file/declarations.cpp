#include "scene_file/declarations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene/scene.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {
namespace {

/// Opens every record once in a scratch scene, whose fresh values are the defaults.
class Catalogue {
 public:
  Catalogue() {
    Scene scratch;
    scene = declare({"scene", record(scratch)});
  }

  Declared scene;
  std::vector<const DeclaredRecord*> records;

 private:
  using Kind = Declared::Kind;

  Declared declare(const Field& field) {
    Declared it{.key = std::string(field.key),
                .help = std::string(field.help),
                .dimension = field.dimension,
                .range = field.range,
                .required = field.isRequired,
                .meaning = field.meaning,
                .choices = field.choices};
    std::visit([&](const auto& target) { describe(it, target); }, field.target.value());
    if (it.required) it.fallback = {};
    return it;
  }

  static void holdNumbers(Declared& it, Kind kind) {
    it.kind = kind;
    it.item = std::make_shared<Declared>(
        Declared{.key = it.key, .kind = Kind::Number, .dimension = it.dimension, .range = it.range});
  }

  static void describe(Declared& it, const bool* flag) {
    it.kind = Kind::Flag;
    it.fallback = yamlScalar(*flag ? "true" : "false");
  }

  static void describe(Declared& it, const int* count) {
    it.kind = Kind::Count;
    it.fallback = yamlScalar(std::to_string(*count));
  }

  static void describe(Declared& it, const double* number) {
    it.kind = Kind::Number;
    if (std::isfinite(*number)) it.fallback = yamlScalar(numberText(*number, it.dimension));
  }

  static void describe(Declared& it, const std::string* word) {
    if (!word->empty()) it.fallback = yamlScalar(*word);
  }

  static void describe(Declared& it, const Choice& choice) { it.fallback = yamlScalar(it.choices.at(choice.chosen)); }
  static void describe(Declared& it, const Name* name) { describe(it, &name->text); }

  template <int Size>
  static void describe(Declared& it, const Eigen::Matrix<double, Size, 1>* vector) {
    holdNumbers(it, Kind::Vector);
    it.size = Size;
    it.fallback = numberList({vector->data(), Size}, it.dimension);
  }

  static void describe(Declared& it, const std::vector<double>* /*numbers*/) { holdNumbers(it, Kind::Numbers); }
  static void describe(Declared& it, const JointValues* /*joints*/) { holdNumbers(it, Kind::Joints); }
  static void describe(Declared& it, const std::optional<Color>* /*color*/) { it.kind = Kind::Color; }
  static void describe(Declared& it, const Speed* /*speed*/) { it.kind = Kind::Speed; }

  static void describe(Declared& it, const std::optional<Vec3>* /*vector*/) {
    holdNumbers(it, Kind::Vector);
    it.size = 3;
  }

  template <class T>
  static void describe(Declared& it, const std::optional<T>* value) {
    const T given = value->value_or(T{});
    describe(it, &given);
    if (!*value) it.fallback = {};
  }

  void describe(Declared& it, const Collection& collection) {
    it.kind = collection.named ? Kind::Map : Kind::List;
    it.orFile = collection.file != nullptr;
    // The meaning of a map is that of its keys, unless only a value can have it.
    const bool ofKeys = collection.named && it.meaning != Meaning::Expression && it.meaning != Meaning::Argument;
    Declared item = declare({it.key, collection.add({}), "", it.dimension, it.range, false,
                             ofKeys ? Meaning::Plain : it.meaning, it.choices});
    item.fallback = {};
    it.item = std::make_shared<Declared>(std::move(item));
  }

  void describe(Declared& it, const Record& target) {
    it.kind = Kind::Record;
    const Fields fields = target.open();
    if (DeclaredRecord* fresh = enter(it, fields.title, fields.list)) fresh->shorthand = fields.shorthand;
  }

  void describe(Declared& it, const OneOf& choice) {
    it.kind = Kind::OneOf;
    DeclaredRecord* fresh = enter(it, choice.title, choice.alternatives());
    if (fresh == nullptr) return;
    fresh->isChoice = true;
    if (choice.tag.empty()) return;
    fresh->tag = {.key = std::string(choice.tag), .help = "The kind of " + fresh->title + '.', .required = true};
    for (const Declared& alternative : fresh->fields) fresh->tag->choices.push_back(alternative.key);
  }

  /// Null if the record is known already, as it is when a step holds steps.
  DeclaredRecord* enter(Declared& it, std::string_view title, const std::vector<Field>& fields) {
    if (const auto known = std::ranges::find(store_, title, &DeclaredRecord::title); known != store_.end()) {
      it.record = &*known;
      return nullptr;
    }
    DeclaredRecord& fresh = store_.emplace_back(DeclaredRecord{std::string(title)});
    records.push_back(it.record = &fresh);
    for (const Field& field : fields) fresh.fields.push_back(declare(field));
    return &fresh;
  }

  std::deque<DeclaredRecord> store_;
};

const Catalogue& catalogue() {
  static const Catalogue all;
  return all;
}

std::string unitAndRange(const Declared& it) {
  const auto& [low, high, aboveLow] = it.range;
  const std::string_view unit = siUnit(it.dimension);
  std::string words = unit.empty() ? "" : fmt::format(" in {}", unit);
  if (low > Range().low && high < Range().high && !aboveLow) return words + fmt::format(", {:g} to {:g}", low, high);
  if (low > Range().low) words += fmt::format(", {} {:g}", aboveLow ? "above" : "at least", low);
  return high < Range().high ? words + fmt::format(", at most {:g}", high) : words;
}

std::string textInWords(const Declared& it) {
  if (!it.choices.empty()) return join(it.choices, " or ");
  if (it.meaning == Meaning::Frame || it.meaning == Meaning::Variable || it.meaning == Meaning::Routine ||
      it.meaning == Meaning::Tool)
    return "name";
  if (it.meaning == Meaning::Expression) return "number or expression";
  if (it.meaning == Meaning::Argument) return "number or name";
  if (it.meaning == Meaning::RobotModel || it.meaning == Meaning::Asset) return "built-in name or path";
  if (it.meaning == Meaning::Drivetrain) return "ideal, typical or a path";
  return it.meaning == Meaning::File ? "path" : "text";
}

void visitBelow(const YamlPath& path, const YamlNode& node, const Declared& declared, const ValueVisitor& visit) {
  if (isDraw(node)) {
    const YamlNode& law = node.items[0];
    for (size_t i = 0; i < law.items.size(); ++i) {
      visitBelow(path / law.key / law.stepTo(i), law.items[i], declared, visit);
    }
    return;
  }
  visit(path, node, declared);
  if (node.isScalar() && declared.kind == Declared::Kind::List && !declared.orFile)
    visitBelow(path, node, *declared.item, visit);
  if (declared.kind == Declared::Kind::Record && declared.record->shorthand && !node.isMap() && !node.isNull()) {
    return visitBelow(path, node, declared.record->fields[0], visit);
  }
  for (size_t i = 0; i < node.items.size(); ++i) {
    const std::string step = node.stepTo(i);
    if (const Declared* child = declaredChild(declared, &node, step)) {
      visitBelow(path / step, node.items[i], *child, visit);
    }
  }
}

}  // namespace

const Declared* DeclaredRecord::find(std::string_view key) const {
  const auto found = std::ranges::find(fields, key, &Declared::key);
  return found == fields.end() ? nullptr : &*found;
}

const Declared& declaredScene() { return catalogue().scene; }

const std::vector<const DeclaredRecord*>& declaredRecords() { return catalogue().records; }

std::string valueInWords(const Declared& declared, const RecordNamer& nameOf) {
  using enum Declared::Kind;
  const std::string limits = unitAndRange(declared);
  switch (declared.kind) {
    case Flag:
      return "true or false";
    case Count:
      return "whole number" + limits;
    case Number:
      return (declared.dimension == Dimension::Share ? "fraction or percentage" : "number") + limits;
    case Text:
      return textInWords(declared);
    case Vector:
      return fmt::format("{} numbers{}", declared.size, limits);
    case Numbers:
      return "one number or a list" + limits;
    case Color:
      return "colour";
    case Speed:
      return "number in m/s, or a percentage";
    case Joints:
      return (declared.meaning == Meaning::PerJoint ? "one number, or one per joint" : "a number per joint") + limits;
    case List:
      return "list of " + valueInWords(*declared.item, nameOf) + (declared.orFile ? ", or a path" : "");
    case Map:
      return "by name: " + valueInWords(*declared.item, nameOf);
    case Record:
    case OneOf:
      break;
  }
  return nameOf(*declared.record);
}

const DeclaredRecord* recordOf(const Declared& declared, const YamlNode* node) {
  if (declared.record == nullptr || !declared.record->tag) return declared.record;
  const YamlNode* tag = node == nullptr ? nullptr : node->find(declared.record->tag->key);
  const Declared* alternative = tag == nullptr ? nullptr : declared.record->find(tag->text);
  return alternative == nullptr ? nullptr : alternative->record;
}

const Declared* declaredChild(const Declared& declared, const YamlNode* node, const std::string& step) {
  if (declared.record == nullptr) return declared.item.get();
  if (declared.record->tag && declared.record->tag->key == step) return &*declared.record->tag;
  const DeclaredRecord* record = recordOf(declared, node);
  return record == nullptr ? nullptr : record->find(step);
}

const Declared* declaredAt(const YamlNode& root, const YamlPath& path) {
  const Declared* declared = &declaredScene();
  for (size_t i = 0; declared != nullptr && i < path.size(); ++i) {
    declared = declaredChild(*declared, root.at(std::span(path).first(i)), path[i]);
  }
  return declared;
}

YamlNode spelledOut(const Declared& declared, const YamlNode& node) {
  if (node.isMap() || node.isNull()) return node;
  YamlNode whole = node;
  if (declared.kind == Declared::Kind::Record && declared.record->shorthand) {
    whole.assign(yamlMap({{declared.record->fields[0].key, node}}));
  } else if (declared.kind == Declared::Kind::OneOf && !declared.record->tag && node.isScalar()) {
    whole.assign(inBlockStyle(yamlMap({{node.text, {.where = node.where, .keyWhere = node.where}}})));
  } else if (declared.kind == Declared::Kind::List && node.isScalar() && !declared.orFile) {
    whole.assign(yamlList({node}));
  }
  whole.where = node.where;
  return whole;
}

bool takesExpression(const Declared& declared) {
  using enum Declared::Kind;
  const auto kind = declared.kind;
  return kind == Count || kind == Number || kind == Speed || kind == Numbers || kind == Joints ||
         (kind == Text && (declared.meaning == Meaning::Expression || declared.meaning == Meaning::Argument));
}

bool isDraw(const YamlNode& node) {
  if (!node.isMap() || node.items.size() != 1 || node.items[0].isMap()) return false;
  const std::string& key = node.items[0].key;
  return key == "choose" || key == "uniform" || key == "normal";
}

void forEachValue(const YamlNode& root, const ValueVisitor& visit) { visitBelow({}, root, declaredScene(), visit); }

}  // namespace workcell
