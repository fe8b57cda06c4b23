#include "scene_file/edit/splices.hpp"

#include <algorithm>

#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

bool isBlock(const YamlNode& node) { return node.source.style == YamlSource::Style::Block; }

/// Merged entries come last.
size_t writtenCount(const YamlNode& parent) {
  return std::ranges::count_if(parent.items,
                               [](const YamlNode& item) { return item.source.origin != YamlSource::Origin::Merge; });
}

}  // namespace

std::string spliced(std::string text, Splices splices) {
  std::ranges::stable_sort(splices, {}, &Splice::begin);
  std::ranges::reverse(splices);  // from the back, so that the offsets stay true
  for (const Splice& splice : splices) text.replace(splice.begin, splice.end - splice.begin, splice.text);
  return text;
}

size_t Splicer::lineStart(size_t offset) const { return offset == 0 ? 0 : text_.rfind('\n', offset - 1) + 1; }

size_t Splicer::lineEnd(size_t offset) const { return std::min(text_.find('\n', offset), text_.size()); }

bool Splicer::startsLine(size_t offset) const { return text_.find_first_not_of(" \t", lineStart(offset)) >= offset; }

size_t Splicer::nextToken(size_t offset) const {
  while (true) {
    offset = std::min(text_.find_first_not_of(" \t\n", offset), text_.size());
    if (at(offset) != '#') return offset;
    offset = lineEnd(offset);
  }
}

size_t Splicer::propertiesEnd(const YamlNode& node) const {
  size_t offset = node.source.begin;
  for (const bool present : {node.source.anchored, node.source.tagged}) {
    if (present) offset = std::min(text_.find_first_of(" \t\n", nextToken(offset)), node.source.end);
  }
  return offset;
}

size_t Splicer::contentBegin(const YamlNode& node) const {
  return std::min(nextToken(propertiesEnd(node)), node.source.end);
}

size_t Splicer::entryBegin(const YamlNode& parent, const YamlNode& entry) const {
  if (parent.isMap()) return entry.source.keyBegin;
  if (!isBlock(parent)) return entry.source.begin;
  return entry.source.previousEnd == 0 ? contentBegin(parent) : nextToken(entry.source.previousEnd);
}

size_t Splicer::withCommentsAbove(size_t offset) const {
  while (startsLine(offset) && lineStart(offset) > 0) {
    const size_t above = lineStart(lineStart(offset) - 1) + column(offset);
    if (above >= lineStart(offset) || at(above) != '#' || !startsLine(above)) break;
    offset = above;
  }
  return offset;
}

Splice Splicer::removeLines(size_t begin, size_t end) const {
  end = lineEnd(end);
  // After a dash, the next entry moves up to take its place.
  if (!startsLine(begin)) return {begin, std::min(text_.find_first_not_of(" \n", end), text_.size())};
  begin = lineStart(begin);
  return end < text_.size() ? Splice{begin, end + 1} : Splice{begin - std::min<size_t>(begin, 1), end};
}

Splices Splicer::replaceRoot(const YamlNode& old, const YamlNode& value) const {
  const std::string written = wantsBlock(value) ? blockText(value, 0) : flowText(value);
  if (old.source.end > old.source.begin) return {{old.source.begin, old.source.end, written}};
  return {{text_.size(), text_.size(), (text_.empty() || text_.ends_with('\n') ? "" : "\n") + written + '\n'}};
}

Splices Splicer::replace(const YamlNode* parent, const YamlNode& old, const YamlNode& value) const {
  if (parent == nullptr) return replaceRoot(old, value);
  const size_t begin = contentBegin(old);
  const size_t end = old.source.end;
  const size_t entry = entryBegin(*parent, old);
  const size_t mark = parent->isMap() ? nextToken(old.source.keyEnd) : entry;
  if (parent->isMap() && at(mark) != ':') return {{old.source.keyEnd, old.source.keyEnd, ": " + flowText(value)}};

  const bool hasProperties = old.source.anchored || old.source.tagged;
  const size_t headEnd = hasProperties ? propertiesEnd(old) : std::min(mark + 1, begin);
  const bool ownLines = isBlock(old) && startsLine(begin);
  if (!isBlock(*parent) || !wantsBlock(value)) {
    if (ownLines) return {{headEnd, headEnd, ' ' + flowText(value)}, removeLines(begin, end)};
    return {{begin, end, (begin == headEnd && (begin == end || at(begin - 1) == ':') ? " " : "") + flowText(value)}};
  }
  const size_t indent = column(entry) + 2;
  const std::string lines = '\n' + std::string(indent, ' ') + blockText(value, indent);
  if (startsLine(begin) && begin > headEnd) return {{lineStart(begin) - 1, end, lines}};
  if (parent->isList() && !hasProperties) return {{headEnd, end, ' ' + blockText(value, indent)}};
  return {{headEnd, end}, {lineEnd(end), lineEnd(end), lines}};
}

Splices Splicer::appendToFlow(const YamlNode& parent, const std::string& entry) const {
  const size_t last = parent.source.lastEnd;
  const size_t count = writtenCount(parent);
  const size_t begin = count == 0 ? last : entryBegin(parent, parent.items[count - 1]);
  if (!startsLine(begin)) return {{last, last, ", " + entry}};
  const size_t end = lineEnd(last);
  if (parent.source.end <= end) return {{last, last, ',' + newLineAt(begin) + entry}};
  if (at(nextToken(last)) == ',' && nextToken(last) < end) return {{end, end, newLineAt(begin) + entry + ','}};
  return {{last, last, ","}, {end, end, newLineAt(begin) + entry}};
}

Splices Splicer::insert(const YamlNode& parent, size_t index, const std::string& entry) const {
  const bool atEnd = index >= writtenCount(parent);
  if (!isBlock(parent)) {
    if (atEnd) return appendToFlow(parent, entry);
    const size_t begin = entryBegin(parent, parent.items[index]);
    return {{begin, begin, entry + ',' + (startsLine(begin) ? newLineAt(begin) : " ")}};
  }
  const size_t first = contentBegin(parent);
  const size_t previous = atEnd ? parent.source.lastEnd : parent.items[index].source.previousEnd;
  if (previous > 0) return {{lineEnd(previous), lineEnd(previous), newLineAt(first) + entry}};
  return {{withCommentsAbove(first), withCommentsAbove(first), entry + newLineAt(first)}};
}

Splices Splicer::removeFromFlow(const YamlNode& parent, const YamlNode& entry) const {
  const size_t begin = entryBegin(parent, entry);
  const size_t end = entry.source.end;
  const size_t after = nextToken(end);
  const bool last = at(after) != ',';
  const size_t comma = last ? nextToken(entry.source.previousEnd) : after;
  const size_t rest = last || after > lineEnd(end) ? end : after + 1;
  const bool endsLine = nextToken(rest) > lineEnd(rest);
  Splices splices;
  if (startsLine(begin) && endsLine) {
    splices.push_back(removeLines(begin, rest));
  } else if (last && text_.find_first_not_of(" \t\n", comma + 1) == begin) {
    return {{comma, end}};
  } else if (endsLine) {
    splices.push_back({text_.find_last_not_of(" \t", begin - 1) + 1, rest});
  } else {
    splices.push_back({begin, std::min(text_.find_first_not_of(" \t", rest), text_.size())});
  }
  if (rest == end) splices.push_back({comma, comma + 1});
  return splices;
}

Splices Splicer::remove(const YamlNode& parent, size_t index) const {
  const YamlNode& entry = parent.items[index];
  if (!isBlock(parent)) return removeFromFlow(parent, entry);
  return {removeLines(entryBegin(parent, entry), entry.source.end)};
}

Splices Splicer::move(const YamlNode& list, size_t from, size_t to) const {
  const YamlSource& moved = list.items[from].source;
  if (!isBlock(list)) {
    Splices splices;
    for (size_t i = std::min(from, to); i <= std::max(from, to); ++i) {
      const YamlSource& taken = i == to ? moved : list.items[from < to ? i + 1 : i - 1].source;
      const YamlSource& place = list.items[i].source;
      splices.push_back({place.begin, place.end, std::string(text_.substr(taken.begin, taken.end - taken.begin))});
    }
    return splices;
  }
  const size_t begin = withCommentsAbove(entryBegin(list, list.items[from]));
  const std::string lines(text_.substr(begin, lineEnd(moved.end) - begin));
  Splices splices;
  if (from < to) {
    splices = insert(list, to + 1, lines);
  } else {
    const size_t place = withCommentsAbove(entryBegin(list, list.items[to]));
    splices = {{place, place, lines + newLineAt(place)}};
  }
  splices.push_back(removeLines(begin, moved.end));
  return splices;
}

std::string Splicer::entryText(const YamlNode& parent, const YamlNode& entry) const {
  if (isBlock(parent)) return blockEntryText(entry, parent.isList(), column(contentBegin(parent)));
  return (parent.isMap() ? scalarText(entry.key) + ": " : "") + flowText(entry);
}

std::string Splicer::copiedText(const YamlNode& parent, size_t index, const std::string& key) const {
  const YamlNode& entry = parent.items[index];
  const size_t begin = parent.isMap() ? entry.source.keyEnd : entryBegin(parent, entry);
  return (parent.isMap() ? scalarText(key) : "") + std::string(text_.substr(begin, entry.source.end - begin));
}

}  // namespace workcell
