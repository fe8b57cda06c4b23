#include "formats/xml_declarations.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

class DeclarationStripper {
 public:
  DeclarationStripper(std::string_view text, const std::string& file) : text_(text), rest_(text), file_(file) {}

  std::string run() {
    while (!rest_.empty()) {
      if (rest_.starts_with("<!--")) {
        out_ += takeThrough("-->");
      } else if (rest_.starts_with("<![CDATA[")) {
        out_ += takeThrough("]]>");
      } else if (rest_.starts_with("<?")) {
        if (rest_.find("?>") == std::string_view::npos) fail("'<?' is never closed by '?>'");
        keepLines(takeThrough("?>"));
      } else if (rest_.starts_with("<!DOCTYPE")) {
        const char* start = rest_.data();
        readDoctype();
        keepLines({start, rest_.data()});
      } else {
        appendExpanded(take(rest_.find('<', 1)), out_);
      }
    }
    return std::move(out_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError({file_, 1 + static_cast<int>(std::count(text_.data(), rest_.data(), '\n'))}, cause);
  }

  std::string_view take(size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view takeThrough(std::string_view closer) {
    return take(std::min(rest_.find(closer, 1), rest_.size()) + closer.size());
  }

  void keepLines(std::string_view dropped) { out_.append(std::ranges::count(dropped, '\n'), '\n'); }

  void readDoctype() {
    for (bool inSubset = false; !rest_.empty();) {
      if (rest_.starts_with("<!--")) {
        takeThrough("-->");
      } else if (rest_.starts_with("<!ENTITY")) {
        readEntity();
      } else if (rest_.starts_with("<!ATTLIST")) {
        refuseAttributeDefaults();
      } else if (rest_[0] == '"' || rest_[0] == '\'') {
        takeThrough(rest_.substr(0, 1));
      } else if (const char c = take(1)[0]; c == '[' || c == ']') {
        inSubset = c == '[';
      } else if (c == '>' && !inSubset) {
        return;
      }
    }
    fail("the DOCTYPE is never closed, or the file is cut short");
  }

  /// One that stands for another file has no value here: a document must not be able to read the disk.
  void readEntity() {
    const std::vector<std::string> head = words(take(rest_.find_first_of("\"'>")));
    if (head.size() < 2 || rest_.empty() || rest_[0] == '>') return;
    const std::string_view quoted = takeThrough(rest_.substr(0, 1));
    std::optional<std::string> value;
    if (head.size() == 2 && quoted.size() >= 2) {
      appendExpanded(quoted.substr(1, quoted.size() - 2), value.emplace());
      std::ranges::replace(*value, '\n', ' ');
    }
    entities_.emplace(head[1], std::move(value));
  }

  /// A default would change elements that do not show it. That of a namespace, which old SVG files have, does not.
  void refuseAttributeDefaults() {
    while (true) {
      const std::string_view declared = take(rest_.find_first_of("\"'>"));
      if (rest_.empty() || rest_[0] == '>') return;
      if (declared.find("xmlns") == std::string_view::npos)
        fail("defaults of attributes in a DOCTYPE are not read; write the attributes in the elements");
      takeThrough(rest_.substr(0, 1));
    }
  }

  void appendExpanded(std::string_view text, std::string& out) {
    constexpr size_t kLongestName = 100;
    constexpr size_t kMostMegabytes = 16;
    for (size_t at = 0; !entities_.empty() && (at = text.find('&')) != std::string_view::npos;) {
      out += text.substr(0, at);
      text.remove_prefix(at + 1);
      const size_t length = text.substr(0, kLongestName).find(';');
      const auto found = length == std::string_view::npos ? entities_.end() : entities_.find(text.substr(0, length));
      if (found == entities_.end()) {
        out += '&';
        continue;
      }
      if (!found->second)
        fail(fmt::format("the entity '&{};' stands for another file, which is not read", found->first));
      if ((expanded_ += found->second->size()) > kMostMegabytes << 20)
        fail(fmt::format("its entities grow past the limit of {} MB", kMostMegabytes));
      out += *found->second;
      text.remove_prefix(length + 1);
    }
    out += text;
  }

  std::string_view text_;
  std::string_view rest_;
  const std::string& file_;
  std::string out_;
  std::map<std::string, std::optional<std::string>, std::less<>> entities_;
  size_t expanded_ = 0;
};

}  // namespace

std::string withoutDeclarations(std::string_view text, const std::string& file) {
  return DeclarationStripper(text, file).run();
}

}  // namespace workcell
