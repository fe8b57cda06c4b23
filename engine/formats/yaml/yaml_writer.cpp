#include "formats/yaml/yaml_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace workcell {
namespace {

/// YAML takes these for line ends, even within quotes.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kUnicodeBreaks{
    {{"\xc2\x85", "\\N"}, {"\xe2\x80\xa8", "\\L"}, {"\xe2\x80\xa9", "\\P"}}};

std::string escapedForYaml(const std::string& text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    const bool control = static_cast<unsigned char>(c) < ' ' || c == '\x7f';
    escaped += c == '\n' ? "\\n" : control ? fmt::format("\\x{:02x}", int{c}) : std::string(1, c);
  }
  for (const auto& [raw, escape] : kUnicodeBreaks) {
    for (size_t at = 0; (at = escaped.find(raw, at)) != std::string::npos;) escaped.replace(at, raw.size(), escape);
  }
  return escaped;
}

bool readsBackPlain(const std::string& text) {
  if (text.empty() || trim(text) != text || text.find_first_of(",[]{}:#?") != std::string::npos) return false;
  if (std::string_view("&*!|>'%@`").find(text[0]) != std::string_view::npos) return false;
  const bool marker = text == "-" || text.starts_with("- ") || text.starts_with("---") || text.starts_with("...");
  return !marker && text != "~" && text != "<<" && lowerCase(text) != "null";
}

}  // namespace

YamlNode yamlScalar(std::string text) { return {.kind = YamlNode::Kind::Scalar, .text = std::move(text)}; }

YamlNode yamlList(std::vector<YamlNode> items) { return {.kind = YamlNode::Kind::List, .items = std::move(items)}; }

YamlNode yamlMap(const std::vector<std::pair<std::string, YamlNode>>& entries) {
  YamlNode map{.kind = YamlNode::Kind::Map};
  for (const auto& [key, value] : entries) map.items.emplace_back(value).key = key;
  return map;
}

YamlNode inBlockStyle(YamlNode value) {
  value.source.style = YamlSource::Style::Block;
  return value;
}

YamlNode parseYamlValue(const std::string& text, const std::string& file) {
  return trim(text).starts_with('#') ? yamlScalar(std::string(trim(text))) : parseYaml(text, file);
}

std::string scalarText(const std::string& text, bool quoted) {
  const std::string escaped = escapedForYaml(text);
  return !quoted && escaped == text && readsBackPlain(text) ? text : '"' + escaped + '"';
}

std::string flowText(const YamlNode& value) {
  if (value.isNull()) return "null";
  if (value.isScalar()) return scalarText(value.text, value.quoted);
  std::vector<std::string> entries;
  for (const YamlNode& item : value.items) {
    entries.push_back((value.isMap() ? scalarText(item.key) + ": " : "") + flowText(item));
  }
  return value.isMap() ? '{' + join(entries) + '}' : '[' + join(entries) + ']';
}

bool wantsBlock(const YamlNode& value) {
  return value.source.style == YamlSource::Style::Block && !value.items.empty();
}

std::string blockEntryText(const YamlNode& entry, bool inList, size_t indent) {
  const std::string head = inList ? "-" : scalarText(entry.key) + ':';
  if (!wantsBlock(entry)) return head + ' ' + flowText(entry);
  return head + (inList ? " " : '\n' + std::string(indent + 2, ' ')) + blockText(entry, indent + 2);
}

std::string blockText(const YamlNode& value, size_t indent) {
  std::vector<std::string> entries;
  for (const YamlNode& item : value.items) entries.push_back(blockEntryText(item, value.isList(), indent));
  return join(entries, '\n' + std::string(indent, ' '));
}

}  // namespace workcell
