#include "gui/phrases.hpp"

#include <fmt/format.h>
#include <map>
#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

std::string plainText(const YamlNode* node) {
  if (node == nullptr || node->isNull()) return "";
  if (node->isMap()) return flowText(*node);
  if (node->isScalar())
    return node->text.ends_with(" deg") ? node->text.substr(0, node->text.size() - 4) + "°" : node->text;
  std::vector<std::string> items;
  for (const YamlNode& item : node->items) items.push_back(plainText(&item));
  return join(items);
}

/// With the unit that a bare number has.
std::string amountText(const YamlNode* node, const char* unit) {
  const std::string text = plainText(node);
  return parseNumber(text) ? text + ' ' + unit : text;
}

/// Where an offset lies along z alone.
std::optional<double> heightOf(const YamlNode* xyz) {
  if (xyz == nullptr) return 0;
  if (xyz->items.size() != 3 || !xyz->isList()) return std::nullopt;
  std::array<double, 3> values{};
  for (size_t i = 0; i < 3; ++i) values[i] = quantityIn(xyz->items[i].text).value_or(Quantity{NAN}).value;
  return values[0] == 0 && values[1] == 0 && std::isfinite(values[2]) ? std::optional(values[2]) : std::nullopt;
}

/// `verb`, then where the pose is: by its frame if it has one, and from the tool if that is the frame.
Phrase towards(const std::string& verb, const std::string& preposition, const YamlNode* pose) {
  if (pose == nullptr) return {verb};
  const std::string frame = plainText(pose->find("frame"));
  const YamlNode* xyz = pose->find("xyz");
  if (frame.empty() || frame == "world")
    return {verb + ' ' + preposition, xyz == nullptr ? "the origin" : plainText(xyz)};
  const std::optional<double> height = heightOf(xyz);
  const std::string length = height ? fmt::format("{:.4g} mm", 1000 * std::abs(*height)) : "";
  if (frame == "tcp" || frame.ends_with("/tcp")) {
    if (height == 0.0) return {verb + " on the spot"};
    return height ? Phrase{fmt::format("{} {} {}", verb, length, *height < 0 ? "back" : "ahead")}
                  : Phrase{verb + " by", plainText(xyz)};
  }
  const std::string offset = !height        ? "+ " + plainText(xyz)
                             : *height == 0 ? ""
                                            : length + (*height > 0 ? " up" : " down");
  return {fmt::format("{} {} {}", verb, preposition, frame), offset};
}

class StepWording {
 public:
  explicit StepWording(const YamlNode& settings) : settings_(settings) {}

  Phrase of(const std::string& kind) const {
    static const std::map<std::string, std::string> moves{
        {"move", "Move"}, {"move_j", "Joint move"}, {"move_l", "Line"}, {"move_c", "Arc"}};
    if (moves.contains(kind)) {
      if (settings_.find("to") == nullptr)
        return {moves.at(kind) + " to", plainText(settings_.isMap() ? settings_.find("joints") : &settings_)};
      return towards(moves.at(kind), "to", settings_.find("to"));
    }
    if (kind == "grip") return {"Grip", amountText(first("force"), "N")};
    if (kind == "release") return {"Release", amountText(first("width"), "m")};
    if (kind == "pick")
      return {settings_.find("any") != nullptr ? "Pick any " + text("any") : "Pick " + plainText(first("object"))};
    if (kind == "place") return towards("Place", "at", settings_.find("at"));
    if (kind == "locate") return {"Look with " + plainText(first("camera"))};
    if (kind == "draw") return {"Draw", isSvg(plainText(first("path"))) ? plainText(first("path")) : "a path"};
    if (kind == "follow") return {"Follow a path", text("frame").empty() ? "" : "on " + text("frame")};
    if (kind == "play") return {"Play a log", plainText(settings_.items.empty() ? &settings_ : settings_.items.data())};
    if (kind == "drive" || kind == "dock")
      return {(kind == "drive" ? "Drive to " : "Dock at ") + text("frame"), plainText(first("to"))};
    return ofLogic(kind);
  }

 private:
  static bool isSvg(const std::string& path) { return lowerCase(path).ends_with(".svg"); }

  /// The field that a bare value stands for.
  const YamlNode* first(const char* key) const { return settings_.isMap() ? settings_.find(key) : &settings_; }
  std::string text(const char* key) const { return plainText(settings_.find(key)); }
  std::string valueWords() const { return text("value").empty() ? "" : "= " + text("value"); }

  Phrase ofLogic(const std::string& kind) const {
    if (kind == "wait")
      return {"Wait " + amountText(settings_.items.empty() ? &settings_ : settings_.items.data(), "s")};
    if (kind == "wait_for") return {"Wait for " + plainText(first("signal")), valueWords()};
    if (kind == "set") return {"Set " + plainText(first("signal")), valueWords()};
    if (kind == "for") return {fmt::format("For {} in {}", text("each"), text("in"))};
    if (kind == "if") return {"If " + text("signal") + text("test"), valueWords()};
    if (kind == "call") {
      std::vector<std::string> values;
      if (const YamlNode* with = settings_.find("with")) {
        for (const YamlNode& value : with->items) values.push_back(plainText(&value));
      }
      return {"Call " + plainText(first("routine")), join(values)};
    }
    if (kind != "repeat") return {kind};
    const std::string until = text("until").empty() ? "" : "until " + text("until");
    return text("times").empty() ? Phrase{"Repeat " + (until.empty() ? "for ever" : until)}
                                 : Phrase{"Repeat " + text("times") + " times", until};
  }

  const YamlNode& settings_;
};

}  // namespace

Phrase stepPhrase(const YamlNode& step) {
  static const YamlNode none;
  const YamlNode& settings = step.items.empty() ? none : step.items[0];
  Phrase phrase = StepWording(settings).of(step.items.empty() ? step.text : settings.key);
  if (const YamlNode* tool = settings.find("tool"))
    phrase.note += (phrase.note.empty() ? "with " : ", with ") + tool->text;
  phrase.text = std::string(trim(phrase.text));
  return phrase;
}

Phrase expectationPhrase(const YamlNode& expectation) {
  const auto text = [&](const char* key) { return plainText(expectation.find(key)); };
  const std::string object = text("object");
  if (const YamlNode* cycle = expectation.find("cycle_time"))
    return {"Cycle within " + amountText(cycle->isMap() ? cycle->find("max") : cycle, "s")};
  if (object.empty()) return {text("signal"), "between " + text("between")};
  if (expectation.find("at") != nullptr) return towards(object, "at", expectation.find("at"));
  for (const auto& [key, words] :
       {std::pair("resting_on", " rests on "), {"inside", " is inside "}, {"fills", " fills "}}) {
    if (!text(key).empty()) return {object + words + text(key)};
  }
  return {object + " stays", "within " + amountText(expectation.find("stays_within"), "m")};
}

}  // namespace workcell
