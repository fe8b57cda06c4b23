#include "gui/editor/starters.hpp"

#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {
namespace {

/// By title, for the records whose rules ask for more than their required fields say.
YamlNode recordSeed(const std::string& title) {
  static const YamlNode seeds = parseYaml(R"(
body: {box: [50 mm, 50 mm, 50 mm], mass: 100 g}
part: {box: [0.1, 0.1, 0.1]}
draw: {path: "M 0 0 h 0.05 v 0.05 h -0.05 z"}
follow: {points: [[0, 0, 0], [0.05, 0, 0], [0.05, 0.05, 0]]}
locate: {box: [50 mm, 50 mm, 50 mm]}
repeat: {times: 2}
for: {each: i, in: 2}
if: {signal: ready, then: [wait: 1]}
pattern: {count: [2, 2], pitch: [0.1, 0.1, 0]}
source: {part: {box: [50 mm, 50 mm, 50 mm], mass: 100 g}}
expectation: {cycle_time: {max: 60 s}}
)",
                                          "");
  const YamlNode* seed = seeds.find(title);
  return seed == nullptr ? yamlMap() : *seed;
}

YamlNode starterNumber(const Declared& declared, double plain) {
  const bool allowed = plain > declared.range.low || (plain == declared.range.low && !declared.range.aboveLow);
  const double value = std::clamp(allowed ? plain : 0.1, declared.range.low, declared.range.high);
  return yamlScalar(numberText(value, declared.dimension));
}

YamlNode starterRecord(const DeclaredRecord& record, const StarterHints& hints, bool firstField) {
  YamlNode map = recordSeed(record.title);
  for (const Declared& field : record.fields) {
    const bool wanted = field.required || (firstField && &field == record.fields.data());
    if (!wanted || map.find(field.key) != nullptr) continue;
    if (const YamlNode value = starterValue(field, hints); !value.isNull())
      map.items.emplace_back(value).key = field.key;
  }
  return record.shorthand && map.items.size() == 1 && map.items[0].key == record.fields[0].key ? map.items[0] : map;
}

}  // namespace

bool isPose(const Declared& declared) {
  return declared.record != nullptr && (declared.record->title == "pose" || declared.record->title == "goal");
}

YamlNode starterValue(const Declared& declared, const StarterHints& hints) {
  using enum Declared::Kind;
  if (!declared.fallback.isNull()) return declared.fallback;
  if (isPose(declared) && !hints.pose.isNull()) return hints.pose;
  if (declared.kind == Count || declared.kind == Number) {
    return starterNumber(declared, declared.dimension == Dimension::Length ? 0.1 : 1);
  }
  if (declared.kind == Vector) return yamlList(std::vector(declared.size, starterNumber(declared, 0)));
  if (declared.kind == List) return inBlockStyle(yamlList({starterValue(*declared.item, hints)}));
  if (declared.kind == Record) return starterRecord(*declared.record, hints, false);
  if (declared.kind == OneOf) {
    const Declared* harmless = declared.record->find("wait");
    return starterOfKind(*declared.record, harmless == nullptr ? declared.record->fields[0] : *harmless, hints, false);
  }
  if (declared.meaning == Meaning::Signal) return yamlScalar("ready");
  if (declared.meaning == Meaning::Expression || declared.meaning == Meaning::Argument) return yamlScalar("1");
  if (declared.meaning == Meaning::Variable) return yamlScalar("item");
  return (declared.meaning == Meaning::Frame || declared.meaning == Meaning::Routine) && !hints.name.empty()
             ? yamlScalar(hints.name)
             : YamlNode();
}

YamlNode starterOfKind(const DeclaredRecord& choice, const Declared& kind, const StarterHints& hints, bool firstField) {
  YamlNode content = starterRecord(*kind.record, hints, firstField);
  if (choice.tag) {
    content = spelledOut(kind, content);
    content.items.insert(content.items.begin(), yamlScalar(kind.key))->key = choice.tag->key;
    return content;
  }
  if (content.isMap() && content.items.empty()) return yamlScalar(kind.key);
  if (std::ranges::any_of(content.items, wantsBlock)) content = inBlockStyle(content);
  return inBlockStyle(yamlMap({{kind.key, content}}));
}

}  // namespace workcell
