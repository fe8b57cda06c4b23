#include "scene_file/edit/yaml_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

bool holdsAnchor(const YamlNode& node) {
  if (node.source.origin != YamlSource::Origin::Written) return false;
  return node.source.anchored || std::ranges::any_of(node.items, holdsAnchor);
}

void requireOwnKey(const YamlNode& entry) {
  if (entry.source.origin != YamlSource::Origin::Merge) return;
  throw InputError(entry.keyWhere, fmt::format("'{}' is merged in from here with '<<'; change it here", entry.key));
}

void requireFreeKey(const YamlNode& map, const std::string& key) {
  const YamlNode* taken = map.find(key);
  if (taken != nullptr) throw InputError(taken->keyWhere, fmt::format("there is a '{}' already", key));
}

}  // namespace

YamlText::YamlText(std::string text, std::string file)
    : text_(std::move(text)), file_(std::move(file)), root_(parseYaml(text_, file_)) {}

const YamlNode& YamlText::at(const YamlPath& path) const {
  const YamlNode* node = root_.at(path);
  if (node == nullptr) throw InputError({file_}, fmt::format("there is no '{}'", join(path, ".")));
  return *node;
}

size_t YamlText::indexOf(const YamlPath& path) const {
  if (path.empty()) throw InputError({file_}, "name an entry, not the whole file");
  return &at(path) - at(parentOf(path)).items.data();
}

template <class Edit>
void YamlText::allOrNothing(Edit edit) {
  const std::string before = text_;
  try {
    edit();
  } catch (const InputError&) {
    *this = YamlText(before, file_);
    throw;
  }
}

void YamlText::apply(const Splices& splices, const YamlPath& path, const YamlNode& intended) {
  const auto refuse = [&](const std::string& cause) {
    const std::string what = path.empty() ? "the file" : "'" + join(path, ".") + "'";
    at(path).fail(fmt::format("{} cannot be edited in place: {}; change the text by hand", what, cause));
  };
  std::string text = spliced(text_, splices);
  YamlNode root;
  try {
    root = parseYaml(text, file_);
  } catch (const InputError& error) {
    refuse("it would end in the error \"" + error.cause() + '"');
  }
  // Aliases follow their anchor, so nothing outside the innermost anchored value is compared.
  std::span<const std::string> scope(path);
  while (!scope.empty() && !root_.at(scope)->source.anchored) scope = scope.first(scope.size() - 1);
  YamlNode expected = *root_.at(scope);
  expected.at(std::span(path).subspan(scope.size()))->assign(intended);
  if (root.at(scope) == nullptr || !sameValue(*root.at(scope), expected)) {
    refuse("as it is written, with its anchors and merges, other values would change too");
  }
  text_ = std::move(text);
  root_ = std::move(root);
}

void YamlText::replace(const YamlPath& path, const YamlNode& value) {
  const YamlPath above = parentOf(path);
  if (at(path).source.origin != YamlSource::Origin::Merge) {
    return apply(Splicer(text_).replace(path.empty() ? nullptr : &at(above), at(path), value), path, value);
  }
  YamlNode entry = at(path);
  entry.assign(value);
  const Splicer splicer(text_);
  apply(splicer.insert(at(above), SIZE_MAX, splicer.entryText(at(above), entry)), path, value);
}

void YamlText::writeOut(const YamlPath& path) {
  if (!path.empty()) writeOut(parentOf(path));
  const YamlSource& source = at(path).source;
  if (source.origin != YamlSource::Origin::Written || source.style == YamlSource::Style::Pair) {
    replace(path, YamlNode(at(path)));
  }
}

void YamlText::setParts(const YamlPath& path, const YamlNode& value) {
  const YamlNode* found = root_.at(path);
  if (found == nullptr) {
    const YamlNode& parent = at(parentOf(path));
    if (parent.isList() && listIndex(path.back()) != parent.items.size()) at(path);
    YamlNode entry = value;
    entry.key = parent.isList() ? "" : path.back();
    return insert(parentOf(path), parent.items.size(), entry);
  }
  if (sameValue(*found, value)) return;
  if (found->kind != value.kind || found->items.empty() || value.items.empty()) {
    if (!path.empty()) writeOut(parentOf(path));
    return replace(path, value);
  }
  std::vector<std::string> surplus;
  for (size_t i = found->items.size(); i-- > 0;) {
    if (value.child(found->stepTo(i)) == nullptr) surplus.push_back(found->stepTo(i));
  }
  for (size_t i = 0; i < value.items.size(); ++i) setParts(path / value.stepTo(i), value.items[i]);
  for (const std::string& step : surplus) remove(path / step);
}

void YamlText::set(const YamlPath& path, const YamlNode& value) {
  allOrNothing([&, copy = value] { setParts(path, copy); });
}

void YamlText::insertText(const YamlPath& path, size_t index, const YamlNode& entry, const std::string& written) {
  YamlNode intended = at(path);
  if (index > intended.items.size()) at(path / std::to_string(index));
  requireFreeKey(intended, entry.key);
  intended.items.insert(intended.items.begin() + static_cast<ptrdiff_t>(index), entry);
  apply(Splicer(text_).insert(at(path), index, written), path, intended);
}

void YamlText::insert(const YamlPath& path, size_t index, const YamlNode& entry) {
  if (at(path).isScalar()) at(path).fail(fmt::format("'{}' is a single value", at(path).text));
  allOrNothing([&, added = entry] {
    writeOut(path);
    const YamlNode& parent = at(path);
    if (parent.source.lastEnd > 0) return insertText(path, index, added, Splicer(text_).entryText(parent, added));
    const bool isList = parent.isList() || (parent.isNull() && added.key.empty());
    const YamlNode first = isList ? yamlList({added}) : yamlMap({{added.key, added}});
    replace(path, added.items.empty() ? first : inBlockStyle(first));
  });
}

void YamlText::remove(const YamlPath& path) {
  requireOwnKey(at(path));
  allOrNothing([&] {
    const YamlPath above = parentOf(path);
    writeOut(above);
    const size_t index = indexOf(path);
    YamlNode intended = at(above);
    intended.items.erase(intended.items.begin() + static_cast<ptrdiff_t>(index));
    if (intended.items.empty()) return replace(above, intended);
    apply(Splicer(text_).remove(at(above), index), above, intended);
  });
}

void YamlText::move(const YamlPath& list, size_t from, size_t to) {
  if (!at(list).isList()) at(list).fail("only the items of a list can be moved");
  at(list / std::to_string(std::max(from, to)));
  if (from == to) return;
  allOrNothing([&] {
    writeOut(list);
    YamlNode intended = at(list);
    for (size_t i = from; i != to; i = i < to ? i + 1 : i - 1) {
      std::swap(intended.items[i], intended.items[i < to ? i + 1 : i - 1]);
    }
    apply(Splicer(text_).move(at(list), from, to), list, intended);
  });
}

void YamlText::renameKey(const YamlPath& path, const std::string& key) {
  const YamlPath above = parentOf(path);
  if (!at(above).isMap()) at(above).fail("only the entries of a map have names");
  if (at(path).key == key) return;
  requireOwnKey(at(path));
  requireFreeKey(at(above), key);
  allOrNothing([&] {
    writeOut(above);
    YamlNode intended = at(above);
    YamlNode& entry = intended.items[indexOf(path)];
    entry.key = key;
    apply({{entry.source.keyBegin, entry.source.keyEnd, scalarText(key)}}, above, intended);
  });
}

void YamlText::copy(const YamlPath& path, const std::string& key) {
  allOrNothing([&] {
    const YamlPath above = parentOf(path);
    writeOut(above);
    const size_t index = indexOf(path);
    YamlNode entry = at(path);
    entry.key = key;
    // A second anchor of the same name would take over the aliases below it.
    const bool verbatim = !holdsAnchor(entry) && entry.source.origin != YamlSource::Origin::Merge;
    const Splicer splicer(text_);
    insertText(above, index + 1, entry,
               verbatim ? splicer.copiedText(at(above), index, key) : splicer.entryText(at(above), entry));
  });
}

}  // namespace workcell
