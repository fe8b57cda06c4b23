#include "formats/yaml/yaml.hpp"

#include <fmt/format.h>
#include <yaml.h>

#include <algorithm>
#include <map>
#include <utility>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr int kDeepestYaml = 64;
constexpr size_t kMostYamlValues = 400'000;
constexpr size_t kLargestYamlMegabytes = 16;

std::string toString(const yaml_char_t* text) { return text == nullptr ? "" : reinterpret_cast<const char*>(text); }

class YamlParser {
 public:
  YamlParser(std::string_view text, std::string file, RepeatedKeys repeats)
      : text_(text), file_(std::move(file)), repeats_(repeats) {
    yaml_parser_initialize(&parser_);
    const char* bytes = text.empty() ? "" : text.data();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(bytes), text.size());
  }
  YamlParser(const YamlParser&) = delete;
  YamlParser& operator=(const YamlParser&) = delete;
  ~YamlParser() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  YamlNode document() {
    advance();
    if (advance() == YAML_STREAM_END_EVENT) return {.where = {file_, 1, 1}};
    advance();
    YamlNode root = value(0);
    advance();
    if (advance() != YAML_STREAM_END_EVENT) {
      const Location second = locate(event_.start_mark);
      advance();
      if (!value(0).isNull()) throw InputError(second, "a second YAML document starts here; a file holds one");
    }
    return root;
  }

 private:
  Location locate(const yaml_mark_t& mark) const {
    return {file_, static_cast<int>(mark.line) + 1, static_cast<int>(mark.column) + 1};
  }

  [[noreturn]] void failOnSyntax() const {
    Location where = locate(parser_.problem_mark);
    if (parser_.error == YAML_READER_ERROR) {
      where = {file_, 1 + static_cast<int>(std::ranges::count(text_.substr(0, parser_.problem_offset), '\n')), 1};
    }
    size_t start = 0;
    for (int line = 1; line < where.line; ++line) start = text_.find('\n', start) + 1;
    const std::string_view indent = text_.substr(start, text_.find_first_not_of(" \t", start) - start);
    if (indent.find('\t') != std::string_view::npos) throw InputError(where, "a tab indents this line; use spaces");
    std::string cause = fmt::format("bad YAML: {}", parser_.problem == nullptr ? "unreadable" : parser_.problem);
    if (parser_.context != nullptr)
      cause += fmt::format(" {} from line {}", parser_.context, parser_.context_mark.line + 1);
    throw InputError(where, cause);
  }

  yaml_event_type_t advance() {
    yaml_event_delete(&event_);
    if (yaml_parser_parse(&parser_, &event_) == 0) failOnSyntax();
    return event_.type;
  }

  void count(const YamlNode& node, int depth) {
    bytes_ += node.text.size() + node.key.size();
    if (depth > kDeepestYaml) node.fail(fmt::format("values are nested past the limit of {} levels", kDeepestYaml));
    if (++values_ > kMostYamlValues || bytes_ > kLargestYamlMegabytes << 20) {
      node.fail(fmt::format("with its aliases expanded, the file is past the limit of {} values or {} MB",
                            kMostYamlValues, kLargestYamlMegabytes));
    }
    for (const YamlNode& item : node.items) count(item, depth + 1);
  }

  YamlNode alias(int depth) {
    const std::string name = toString(event_.data.alias.anchor);
    const auto found = anchors_.find(name);
    if (found == anchors_.end())
      throw InputError(locate(event_.start_mark), fmt::format("no anchor '&{}' above", name));
    count(found->second, depth);
    return found->second;
  }

  void readScalar(YamlNode& node) const {
    const auto& scalar = event_.data.scalar;
    node.text.assign(reinterpret_cast<const char*>(scalar.value), scalar.length);
    node.quoted = scalar.style != YAML_PLAIN_SCALAR_STYLE;
    node.tag = toString(scalar.tag);
    const bool null = !node.quoted && (node.text.empty() || node.text == "~" || lowerCase(node.text) == "null");
    node.kind = null ? YamlNode::Kind::Null : YamlNode::Kind::Scalar;
  }

  void readMap(YamlNode& node, int depth) {
    node.kind = YamlNode::Kind::Map;
    std::map<std::string, int> lines;
    std::vector<YamlNode> merged;
    while (advance() != YAML_MAPPING_END_EVENT) {
      const YamlNode key = value(depth + 1);
      if (key.isList() || key.isMap()) key.fail("a key must be plain text");
      if (const auto [first, isNew] = lines.emplace(key.text, key.where.line);
          !isNew && repeats_ == RepeatedKeys::Refused) {
        key.fail(fmt::format("the key '{}' is repeated; it is also on line {}", key.text, first->second));
      }
      advance();
      YamlNode item = value(depth + 1);
      if (key.text == "<<" && !key.quoted) {
        merged = item.isList() ? item.items : std::vector{item};
        continue;
      }
      item.key = key.text;
      item.keyWhere = key.where;
      node.items.push_back(std::move(item));
    }
    for (const YamlNode& source : merged) {
      if (!source.isMap()) source.fail("'<<' merges maps only");
      for (const YamlNode& item : source.items) {
        if (lines.emplace(item.key, item.where.line).second) node.items.push_back(item);
      }
    }
  }

  YamlNode value(int depth) {
    if (event_.type == YAML_ALIAS_EVENT) return alias(depth);
    YamlNode node{.where = locate(event_.start_mark)};
    std::string anchor;
    if (event_.type == YAML_SCALAR_EVENT) readScalar(node);
    count(node, depth);
    if (event_.type == YAML_SCALAR_EVENT) {
      anchor = toString(event_.data.scalar.anchor);
    } else if (event_.type == YAML_MAPPING_START_EVENT) {
      anchor = toString(event_.data.mapping_start.anchor);
      readMap(node, depth);
    } else {
      anchor = toString(event_.data.sequence_start.anchor);
      node.kind = YamlNode::Kind::List;
      while (advance() != YAML_SEQUENCE_END_EVENT) node.items.push_back(value(depth + 1));
    }
    if (!anchor.empty()) {
      count(node, depth);
      anchors_[anchor] = node;
    }
    return node;
  }

  std::string_view text_;
  std::string file_;
  RepeatedKeys repeats_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::map<std::string, YamlNode> anchors_;
  size_t values_ = 0;
  size_t bytes_ = 0;
};

}  // namespace

const YamlNode* YamlNode::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &YamlNode::key);
  return isMap() && found != items.end() ? &*found : nullptr;
}

YamlNode* YamlNode::find(std::string_view name) { return const_cast<YamlNode*>(std::as_const(*this).find(name)); }

YamlNode parseYaml(std::string_view text, const std::string& file, RepeatedKeys repeats) {
  return YamlParser(text, file, repeats).document();
}

}  // namespace workcell
