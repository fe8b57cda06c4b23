#include "formats/xacro/methods.hpp"

#include <algorithm>
#include <cstring>
#include <map>

#include "core/diagnostic.hpp"
#include "core/text.hpp"
#include "formats/xacro/operators.hpp"

namespace workcell::xacro {
namespace {

struct Method {
  size_t mostArguments;
  Value (*body)(const Value& self, const Arguments& args);
};
using Methods = std::map<std::string, Method>;

/// In linear time, which std::string::find does not promise.
size_t findPart(const std::string& text, const std::string& part, size_t from) {
  const void* found = memmem(text.data() + from, text.size() - from, part.data(), part.size());
  return found == nullptr ? std::string::npos : static_cast<const char*>(found) - text.data();
}

List piecesOf(const std::string& text, const Value& separator, int64_t mostSplits = -1) {
  List pieces;
  if (separator.isNone()) {
    for (const std::string& word : words(text)) pieces.items.emplace_back(word);
    return pieces;
  }
  if (separator.text().empty()) throw InputError("the text to look for is empty");
  size_t start = 0;
  for (size_t end = 0; std::ssize(pieces.items) != mostSplits &&
                       (end = findPart(text, separator.text(), start)) != std::string::npos;) {
    pieces.items.emplace_back(text.substr(start, end - start));
    start = end + separator.text().size();
  }
  pieces.items.emplace_back(text.substr(start));
  return pieces;
}

Value joined(const std::string& separator, const std::vector<Value>& pieces) {
  std::string text;
  for (size_t i = 0; i < pieces.size(); ++i) {
    text.append(i > 0 ? separator : "").append(pieces[i].text());
    checkLength(static_cast<double>(text.size()));
  }
  return text;
}

template <bool Left, bool Right>
Value stripped(const Value& self, const Arguments& args) {
  const std::string letters = args.optional(0, "", std::string(" \t\n\r")).text();
  std::string text = self.text();
  if (Right) text.erase(text.find_last_not_of(letters) + 1);
  if (Left) text.erase(0, text.find_first_not_of(letters));
  return text;
}

Value upperCase(const Value& self, const Arguments& /*args*/) {
  std::string text = self.text();
  for (char& c : text) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

const Methods& textMethods() {
  using Self = const Value&;
  using Args = const Arguments&;
  static const Methods methods{
      {"split",
       {2,
        [](Self s, Args a) -> Value {
          return piecesOf(s.text(), a.optional(0, ""), a.optional(1, "", int64_t{-1}).whole());
        }}},
      {"join", {1, [](Self s, Args a) { return joined(s.text(), a[0].elements()); }}},
      {"replace", {2, [](Self s, Args a) { return joined(a[1].text(), piecesOf(s.text(), a[0].text()).items); }}},
      {"count", {1, [](Self s, Args a) -> Value { return std::ssize(piecesOf(s.text(), a[0].text()).items) - 1; }}},
      {"find", {1, [](Self s, Args a) -> Value { return static_cast<int64_t>(findPart(s.text(), a[0].text(), 0)); }}},
      {"startswith", {1, [](Self s, Args a) -> Value { return s.text().starts_with(a[0].text()); }}},
      {"endswith", {1, [](Self s, Args a) -> Value { return s.text().ends_with(a[0].text()); }}},
      {"isdigit",
       {0,
        [](Self s, Args) -> Value {
          return s.truthy() && s.text().find_first_not_of("0123456789") == std::string::npos;
        }}},
      {"lower", {0, [](Self s, Args) -> Value { return lowerCase(s.text()); }}},
      {"upper", {0, upperCase}},
      {"strip", {1, stripped<true, true>}},
      {"lstrip", {1, stripped<true, false>}},
      {"rstrip", {1, stripped<false, true>}},
  };
  return methods;
}

/// What is put into a list or dict is copied, so that none can come to hold itself.
Value deepCopy(const Value& value) {
  if (value.function() != nullptr) value.failAs("data");
  if (const List* list = value.list()) {
    List copy = *list;
    for (Value& item : copy.items) item = deepCopy(item);
    return copy;
  }
  if (value.dict() == nullptr) return value;
  Dict copy = *value.dict();
  for (auto& entry : copy.entries) entry = {deepCopy(entry.first), deepCopy(entry.second)};
  return copy;
}

Value popItem(const Value& self, const Arguments& args) {
  std::vector<Value>& items = self.list()->items;
  const auto at = items.begin() + static_cast<ptrdiff_t>(positionIn(items.size(), args.optional(0, "", int64_t{-1})));
  Value item = *at;
  items.erase(at);
  return item;
}

Value extendList(const Value& self, const Value& more) {
  for (const Value& item : deepCopy(more).elements()) self.list()->items.push_back(item);
  return {};
}

Value indexOfItem(const Value& self, const Arguments& args) {
  const std::vector<Value>& items = self.list()->items;
  const auto found = std::ranges::find(items, args[0]);
  if (found == items.end()) throw InputError(args[0].repr() + " is not in the list");
  return found - items.begin();
}

const Methods& listMethods() {
  using Self = const Value&;
  using Args = const Arguments&;
  static const Methods methods{
      {"pop", {1, popItem}},
      {"index", {1, indexOfItem}},
      {"count", {1, [](Self s, Args a) -> Value { return std::ranges::count(s.list()->items, a[0]); }}},
      {"append", {1, [](Self s, Args a) { return extendList(s, List{{a[0]}}); }}},
      {"extend", {1, [](Self s, Args a) { return extendList(s, a[0]); }}},
      {"copy", {0, [](Self s, Args) -> Value { return *s.list(); }}},
  };
  return methods;
}

template <bool WithKeys>
Value dictContents(const Value& self, const Arguments& /*args*/) {
  List contents;
  for (const auto& [key, value] : self.dict()->entries)
    contents.items.push_back(WithKeys ? List{{key, value}, true} : value);
  return contents;
}

Value valueOrDefault(const Value& self, const Arguments& args) {
  const Value* found = self.dict()->find(args[0]);
  return found == nullptr ? args.optional(1, "") : *found;
}

Value updateDict(const Value& self, const Arguments& args) {
  const Value more = deepCopy(args[0]);
  if (more.dict() == nullptr) more.failAs("a dict");
  for (const auto& [key, value] : more.dict()->entries) self.dict()->set(key, value);
  return {};
}

const Methods& dictMethods() {
  static const Methods methods{
      {"get", {2, valueOrDefault}},
      {"keys", {0, [](const Value& self, const Arguments&) -> Value { return List{self.elements()}; }}},
      {"values", {0, dictContents<false>}},
      {"items", {0, dictContents<true>}},
      {"update", {1, updateDict}},
      {"copy", {0, [](const Value& self, const Arguments&) -> Value { return *self.dict(); }}},
  };
  return methods;
}

}  // namespace

std::optional<Function> findMethod(const Value& owner, const std::string& name) {
  if (!owner.isText() && owner.list() == nullptr && owner.dict() == nullptr) return std::nullopt;
  const Methods& methods = owner.isText() ? textMethods() : owner.list() != nullptr ? listMethods() : dictMethods();
  if (!methods.contains(name)) return std::nullopt;
  const Method method = methods.at(name);
  return Function{name, method.mostArguments, [=](const Arguments& args) { return method.body(owner, args); }};
}

}  // namespace workcell::xacro
