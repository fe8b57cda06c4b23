#include "formats/yaml/yaml.hpp"

#include <fmt/format.h>
#include <yaml.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "core/text.hpp"
#include "formats/yaml/call_commas.hpp"
#include "formats/yaml/unit_tag.hpp"

namespace workcell {
namespace {

constexpr int kDeepestYaml = 64;
constexpr size_t kMostYamlValues = 400'000;
constexpr size_t kLargestYamlMegabytes = 16;

std::string toString(const yaml_char_t* text) { return text == nullptr ? "" : reinterpret_cast<const char*>(text); }

class YamlParser {
 public:
  YamlParser(std::string_view text, std::string file, YamlDialect dialect)
      : text_(text), parsed_(hideCallCommas(text)), file_(std::move(file)), dialect_(dialect) {
    yaml_parser_initialize(&parser_);
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(parsed_.data()), parsed_.size());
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

  /// The parser counts characters. Its marks lie close together, so a cursor finds their bytes quickly.
  size_t offsetOf(const yaml_mark_t& mark) {
    const auto midCharacter = [&] { return cursorByte_ < text_.size() && (text_[cursorByte_] & 0xc0) == 0x80; };
    for (; cursorCharacter_ < mark.index && cursorByte_ < text_.size(); ++cursorCharacter_) {
      for (++cursorByte_; midCharacter();) ++cursorByte_;
    }
    for (; cursorCharacter_ > mark.index; --cursorCharacter_) {
      for (--cursorByte_; cursorByte_ > 0 && midCharacter();) --cursorByte_;
    }
    return cursorByte_;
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
    if (text_.substr(start).starts_with("```")) throw InputError(where, "this is Markdown; remove the lines of ```");
    if (const size_t space = text_.substr(0, text_.find('\n', start)).rfind("\xc2\xa0");
        space != std::string_view::npos) {
      const int line = 1 + static_cast<int>(std::ranges::count(text_.substr(0, space), '\n'));
      if (line + 1 >= where.line) throw InputError({file_, line}, "this line has a no-break space; type a plain one");
    }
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
    YamlNode copy = found->second;
    copy.source = {offsetOf(event_.start_mark), offsetOf(event_.end_mark)};
    copy.source.origin = YamlSource::Origin::Alias;
    return copy;
  }

  void readScalar(YamlNode& node) {
    const auto& scalar = event_.data.scalar;
    node.text.assign(reinterpret_cast<const char*>(scalar.value), scalar.length);
    node.quoted = scalar.style != YAML_PLAIN_SCALAR_STYLE;
    const bool null = !node.quoted && (node.text.empty() || node.text == "~" || lowerCase(node.text) == "null");
    node.kind = null ? YamlNode::Kind::Null : YamlNode::Kind::Scalar;
    node.source.end = offsetOf(event_.end_mark);
    const size_t length = node.source.end - node.source.begin;
    restoreCallCommas(node.text, std::string_view(parsed_).substr(node.source.begin, length),
                      text_.substr(node.source.begin, length));
    // The parser counts the blank lines after a `|` or `>` text as part of it.
    const bool isBlock = scalar.style == YAML_LITERAL_SCALAR_STYLE || scalar.style == YAML_FOLDED_SCALAR_STYLE;
    if (isBlock) node.source.end = text_.find_last_not_of(" \n", node.source.end - 1) + 1;
  }

  void readList(YamlNode& node, int depth) {
    node.kind = YamlNode::Kind::List;
    while (advance() != YAML_SEQUENCE_END_EVENT) {
      YamlNode& item = node.items.emplace_back(value(depth + 1));
      item.source.previousEnd = std::exchange(node.source.lastEnd, item.source.end);
    }
  }

  void close(YamlSource& source, bool block) {
    const bool bracketed = event_.end_mark.index > event_.start_mark.index && !block;
    source.end = bracketed ? offsetOf(event_.end_mark) : source.lastEnd;
    if (!bracketed) source.style = block ? YamlSource::Style::Block : YamlSource::Style::Pair;
  }

  void readMap(YamlNode& node, int depth) {
    node.kind = YamlNode::Kind::Map;
    std::map<std::string, int> lines;
    std::vector<YamlNode> merged;
    while (advance() != YAML_MAPPING_END_EVENT) {
      const YamlNode key = value(depth + 1);
      if (key.isList() || key.isMap()) key.fail("a key must be plain text");
      if (const auto [first, isNew] = lines.emplace(key.text, key.where.line); !isNew && dialect_ == YamlDialect::Own) {
        key.fail(fmt::format("the key '{}' is repeated; it is also on line {}", key.text, first->second));
      }
      advance();
      YamlNode item = value(depth + 1);
      item.source.previousEnd = std::exchange(node.source.lastEnd, item.source.end);
      item.source.keyBegin = key.source.begin;
      item.source.keyEnd = key.source.end;
      if (key.text == "<<" && !key.quoted) {
        // The first map to have a key gives its value, and in PyYAML a later `<<` wins.
        const std::vector<YamlNode> maps = item.isList() ? item.items : std::vector{item};
        merged.insert(merged.begin(), maps.begin(), maps.end());
        continue;
      }
      item.key = key.text;
      item.keyQuoted = key.quoted;
      item.keyWhere = key.where;
      node.items.push_back(std::move(item));
    }
    for (const YamlNode& source : merged) {
      if (!source.isMap()) source.fail("'<<' merges maps only");
      for (const YamlNode& item : source.items) {
        if (!lines.emplace(item.key, item.where.line).second) continue;
        node.items.emplace_back(item).source.origin = YamlSource::Origin::Merge;
      }
    }
  }

  YamlNode value(int depth) {
    if (event_.type == YAML_ALIAS_EVENT) return alias(depth);
    YamlNode node{.where = locate(event_.start_mark)};
    node.source.begin = offsetOf(event_.start_mark);
    std::string anchor;
    const auto takeProperties = [&](const auto& start) {
      anchor = toString(start.anchor);
      node.source.anchored = !anchor.empty();
      node.source.tagged = start.tag != nullptr;
      node.tag = toString(start.tag);
    };
    if (event_.type == YAML_SCALAR_EVENT) readScalar(node);
    count(node, depth);
    if (event_.type == YAML_SCALAR_EVENT) {
      takeProperties(event_.data.scalar);
    } else if (event_.type == YAML_MAPPING_START_EVENT) {
      takeProperties(event_.data.mapping_start);
      const bool block = event_.data.mapping_start.style == YAML_BLOCK_MAPPING_STYLE;
      readMap(node, depth);
      close(node.source, block);
    } else {
      takeProperties(event_.data.sequence_start);
      const bool block = event_.data.sequence_start.style == YAML_BLOCK_SEQUENCE_STYLE;
      readList(node, depth);
      close(node.source, block);
    }
    if (dialect_ == YamlDialect::Own) refuseTag(node);
    if (!anchor.empty()) {
      count(node, depth);
      anchors_[anchor] = node;
    }
    return node;
  }

  std::string_view text_;
  std::string parsed_;
  std::string file_;
  YamlDialect dialect_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::map<std::string, YamlNode> anchors_;
  size_t values_ = 0;
  size_t bytes_ = 0;
  size_t cursorCharacter_ = 0;
  size_t cursorByte_ = 0;
};

}  // namespace

const YamlNode* YamlNode::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &YamlNode::key);
  return isMap() && found != items.end() ? &*found : nullptr;
}

YamlNode* YamlNode::find(std::string_view name) { return const_cast<YamlNode*>(std::as_const(*this).find(name)); }

const YamlNode* YamlNode::child(const std::string& step) const {
  if (!isList()) return find(step);
  const size_t index = listIndex(step).value_or(items.size());
  return index < items.size() ? &items[index] : nullptr;
}

const YamlNode* YamlNode::at(std::span<const std::string> path) const {
  const YamlNode* node = this;
  for (size_t i = 0; node != nullptr && i < path.size(); ++i) node = node->child(path[i]);
  return node;
}

YamlNode* YamlNode::at(std::span<const std::string> path) {
  return const_cast<YamlNode*>(std::as_const(*this).at(path));
}

void YamlNode::assign(YamlNode value) {
  value.key = key;
  value.keyQuoted = keyQuoted;
  value.keyWhere = keyWhere;
  *this = std::move(value);
}

YamlPath operator/(YamlPath path, std::string_view step) {
  path.emplace_back(step);
  return path;
}

YamlPath parentOf(YamlPath path) {
  if (!path.empty()) path.pop_back();
  return path;
}

std::optional<size_t> listIndex(const std::string& step) {
  size_t index = 0;
  const auto [end, error] = std::from_chars(step.data(), step.data() + step.size(), index);
  return error == std::errc() && end == step.data() + step.size() ? std::optional(index) : std::nullopt;
}

bool sameValue(const YamlNode& one, const YamlNode& other) {
  if (one.kind != other.kind || one.items.size() != other.items.size()) return false;
  for (size_t i = 0; i < one.items.size(); ++i) {
    const YamlNode& item = one.items[i];
    const YamlNode* match = one.isList() || other.items[i].key == item.key ? &other.items[i] : other.find(item.key);
    if (match == nullptr || !sameValue(item, *match)) return false;
  }
  return !one.isScalar() || one.text == other.text;
}

YamlNode parseYaml(std::string_view text, const std::string& file, YamlDialect dialect) {
  return YamlParser(text, file, dialect).document();
}

}  // namespace workcell
