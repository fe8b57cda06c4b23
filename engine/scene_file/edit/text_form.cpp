#include "scene_file/edit/text_form.hpp"

#include <algorithm>
#include <map>

#include "core/encoding.hpp"

namespace workcell {
namespace {

/// Those that are ended, without their ends.
std::vector<std::string_view> endedLines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    lines.push_back(text.substr(0, end));
  }
  return lines;
}

}  // namespace

TextForm::TextForm(const std::string& bytes) : text_(decodeText(bytes)) {
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "WINDOWS-1252", "ISO-8859-1"}) {
    if (adopt(bytes, encoding)) return;
  }
  adopt(asUtf8(bytes), "UTF-8");  // a mixture of encodings is saved in one
}

/// The file's encoding is the one in which it gives the same text as it gives every other reader.
bool TextForm::adopt(const std::string& bytes, const char* encoding) {
  const std::string decoded = convertEncoding(bytes, encoding).value_or("");
  std::string_view rest = decoded;
  encoding_ = encoding;
  for (prefix_.clear(); rest.starts_with("\xef\xbb\xbf"); rest.remove_prefix(3)) prefix_ += rest.substr(0, 3);
  lineEnds_.clear();
  for (const char c : text_) {
    if (c == '\n') lineEnds_.emplace_back(rest.starts_with("\r\n") ? "\r\n" : rest.starts_with('\r') ? "\r" : "\n");
    const std::string_view stored = c == '\n' ? lineEnds_.back() : std::string_view(&c, 1);
    if (!rest.starts_with(stored)) return false;
    rest.remove_prefix(stored.size());
  }
  suffix_ = rest;
  return (rest.empty() || rest == "\x1a") && decoded.empty() == bytes.empty();
}

std::string TextForm::withLineEnds(const std::string& text) const {
  const std::vector<std::string_view> old = endedLines(text_);
  const std::vector<std::string_view> lines = endedLines(text);
  std::multimap<std::string_view, size_t> unmatched;
  for (size_t i = 0; i < old.size(); ++i) unmatched.emplace(old[i], i);
  const size_t sameTail = std::mismatch(old.rbegin(), old.rend(), lines.rbegin(), lines.rend()).first - old.rbegin();

  std::string stored;
  size_t next = 0;  // a new or changed line ends like the old one in whose place it stands
  for (size_t i = 0; i < lines.size(); ++i) {
    size_t match = next;
    if (lines.size() - i <= sameTail) {
      match = old.size() - (lines.size() - i);
    } else if (const auto same = unmatched.lower_bound(lines[i]); same != unmatched.end() && same->first == lines[i]) {
      match = unmatched.extract(same).mapped();
    }
    next = match + 1;
    std::string_view end = old.empty() ? "\n" : lineEnds_[std::min(match, old.size() - 1)];
    if (lines[i].empty() && end == "\n" && stored.ends_with('\r')) end = "\r";  // or the two would read as one
    stored.append(lines[i]).append(end);
  }
  return stored + text.substr(text.rfind('\n') + 1);
}

std::string TextForm::encode(const std::string& text) const {
  const std::string stored = prefix_ + withLineEnds(text) + suffix_;
  const std::optional<std::string> bytes = convertEncoding(stored, "UTF-8", encoding_);
  return bytes && decodeText(*bytes) == text ? *bytes : stored;
}

}  // namespace workcell
