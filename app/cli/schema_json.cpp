#include <nlohmann/json.hpp>

#include "cli/schema.hpp"
#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "model/drivetrain.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/read_fields.hpp"

namespace workcell {
namespace {

using Schema = nlohmann::ordered_json;

Schema ofType(std::string_view type) { return {{"type", type}}; }

Schema anyOf(const std::vector<Schema>& forms) { return {{"anyOf", forms}}; }

Schema definition(const std::string& title) { return {{"$ref", "#/definitions/" + title}}; }

Schema listOf(const Schema& item, int fewest = 0, std::optional<int> most = {}) {
  Schema list{{"type", "array"}, {"items", item}};
  if (fewest > 0) list["minItems"] = fewest;
  if (most) list["maxItems"] = *most;
  return list;
}

Schema mapOf(const Schema& item) { return {{"type", "object"}, {"additionalProperties", item}}; }

Schema closedMap(const Schema& properties) {
  return {{"type", "object"}, {"properties", properties}, {"additionalProperties", false}};
}

Schema withOneKey(Schema map) {
  map.update({{"minProperties", 1}, {"maxProperties", 1}});
  return map;
}

Schema numberSchema(const Declared& it) {
  Schema plain = ofType(it.kind == Declared::Kind::Count ? "integer" : "number");
  if (it.range.low > Range().low) plain[it.range.aboveLow ? "exclusiveMinimum" : "minimum"] = it.range.low;
  if (it.range.high < Range().high) plain["maximum"] = it.range.high;
  Schema forms = anyOf({plain, definition("number-with-unit")});
  if (takesFlagAsNumber(it.key)) forms["anyOf"].push_back(ofType("boolean"));
  return forms;
}

Schema textSchema(const Declared& it) {
  if (!it.choices.empty()) return {{"enum", it.choices}};
  Schema text{{"type", {"string", "number", "boolean"}}};
  if (it.meaning == Meaning::RobotModel) text["examples"] = builtinNames(Builtin::Robot);
  if (it.meaning == Meaning::Drivetrain) text["examples"] = std::vector{kIdealDrivetrain, kTypicalDrivetrain};
  if (it.meaning == Meaning::Asset) text["examples"] = builtinNames(Builtin::Asset);
  return text;
}

Schema valueSchema(const Declared& it);

Schema writtenSchema(const Declared& it) {
  using enum Declared::Kind;
  const Schema item = it.item ? valueSchema(*it.item) : Schema();
  switch (it.kind) {
    case Flag:
      return {{"enum", {true, false, "yes", "no", "on", "off"}}};
    case Count:
    case Number:
    case Speed:
      return numberSchema(it);
    case Text:
      return textSchema(it);
    case Vector:
      return listOf(item, it.size, it.size);
    case Color:
      return anyOf({{{"type", "string"}, {"pattern", "^#([0-9a-fA-F]{2}){3,4}$"}},
                    listOf(valueSchema({.kind = Number, .range = {0, 1}}), 3, 4)});
    case Joints:
      return it.meaning == Meaning::PerJoint ? anyOf({listOf(item), mapOf(item), item})
                                             : anyOf({listOf(item), mapOf(item)});
    case Numbers:
    case List:
      if (it.orFile) return anyOf({listOf(item), ofType("string")});
      return anyOf({listOf(item), {{"allOf", {{{"type", {"string", "number"}}}, item}}}, ofType("null")});
    case Map:
      return anyOf({mapOf(item), ofType("null")});
    case Record:
    case OneOf:
      break;
  }
  return definition(it.record->title);
}

/// Any value may be drawn at random.
Schema valueSchema(const Declared& it) {
  Schema written = writtenSchema(it);
  if (!written.contains("anyOf")) written = anyOf({written});
  written["anyOf"].push_back(definition("random-value"));
  return written;
}

Schema defaultOf(const YamlNode& value) {
  if (value.isScalar()) return Schema::accept(value.text) ? Schema::parse(value.text) : Schema(value.text);
  Schema list = Schema::array();
  for (const YamlNode& item : value.items) list.push_back(defaultOf(item));
  return list;
}

Schema propertiesOf(const DeclaredRecord& record) {
  Schema properties = Schema::object();
  for (const Declared& field : record.fields) {
    Schema& property = properties[field.key] = valueSchema(field);
    if (!field.required) property["anyOf"].push_back(ofType("null"));
    const std::string unit(siUnit(field.dimension));
    property["description"] = field.help + (unit.empty() ? "" : " In " + unit + ", or with a unit.");
    if (!field.fallback.isNull()) property["default"] = defaultOf(field.fallback);
  }
  return properties;
}

Schema mapSchema(const DeclaredRecord& record) {
  Schema map = closedMap(propertiesOf(record));
  for (const Declared& field : record.fields) {
    if (field.required) map["required"].push_back(field.key);
  }
  return map;
}

Schema choiceSchema(const DeclaredRecord& choice) {
  std::vector<Schema> forms;
  std::vector<std::string> bareNames;
  for (const Declared& alternative : choice.fields) {
    if (std::ranges::none_of(alternative.record->fields, &Declared::required)) bareNames.push_back(alternative.key);
    if (!choice.tag) continue;
    Schema& form = forms.emplace_back(mapSchema(*alternative.record));
    form["properties"][choice.tag->key] = {{"const", alternative.key}, {"description", alternative.help}};
    form["required"].push_back(choice.tag->key);
  }
  return choice.tag ? anyOf(forms) : anyOf({withOneKey(closedMap(propertiesOf(choice))), {{"enum", bareNames}}});
}

Schema recordSchema(const DeclaredRecord& record) {
  if (record.isChoice) return choiceSchema(record);
  return record.shorthand ? anyOf({mapSchema(record), writtenSchema(record.fields[0])}) : mapSchema(record);
}

}  // namespace

nlohmann::ordered_json sceneSchema() {
  Schema schema{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "Workcell scene"}};
  schema.update(mapSchema(*declaredScene().record));
  Schema& definitions = schema["definitions"];
  definitions["number-with-unit"] = {{"type", "string"}, {"description", "A number with a unit, or an expression."}};
  const Schema twoNumbers = listOf(anyOf({ofType("number"), definition("number-with-unit")}), 2, 2);
  definitions["random-value"] =
      withOneKey(closedMap({{"choose", listOf(true, 1)}, {"uniform", twoNumbers}, {"normal", twoNumbers}}));
  for (const DeclaredRecord* record : std::span(declaredRecords()).subspan(1)) {
    definitions[record->title] = recordSchema(*record);
  }
  return schema;
}

}  // namespace workcell
