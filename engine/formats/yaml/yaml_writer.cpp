#include "formats/yaml/yaml_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace workcell {
namespace {

/// YAML takes the first two for line ends, even within quotes, and refuses the others.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kUnprintables{
    {{"\xe2\x80\xa8", "\\L"}, {"\xe2\x80\xa9", "\\P"}, {"\xef\xbf\xbe", "\\ufffe"}, {"\xef\xbf\xbf", "\\uffff"}}};

std::string escapedForYaml(const std::string& text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    const auto code = static_cast<unsigned char>(c);
    // In UTF-8, the control characters from U+0080 to U+009F are their own code after the byte C2.
    const bool highControl = escaped.ends_with('\xc2') && code >= 0x80 && code < 0xa0;
    if (highControl) escaped.pop_back();
    const bool control = code < ' ' || c == '\x7f' || highControl;
    escaped += c == '\n' ? "\\n" : control ? fmt::format("\\x{:02x}", code) : std::string(1, c);
  }
  for (const auto& [raw, escape] : kUnprintables) {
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
