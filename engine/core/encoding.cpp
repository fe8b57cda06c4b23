#include "core/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

using namespace std::string_view_literals;

const char* markedEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32";
  if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) return "UTF-16";
  if (bytes.size() >= 2 && bytes[0] != 0 && bytes[1] == 0) return "UTF-16LE";
  if (bytes.size() >= 2 && bytes[0] == 0 && bytes[1] != 0) return "UTF-16BE";
  return nullptr;
}

/// The length of the UTF-8 character at the front; 0 if it is not one.
size_t characterLength(std::string_view text) {
  const auto byte = [&](size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0; };
  const int first = byte(0);
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  // The second byte rules out long forms, surrogates and what lies past U+10FFFF.
  const int low = first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
  const int high = first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf;
  if (byte(1) < low || byte(1) > high) return 0;
  const size_t length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
  }
  return length;
}

/// Five bytes mean nothing in Windows-1252, and comments in other code pages hold them.
const std::string& fromWindows1252(char byte) {
  static const auto characters = [] {
    std::array<std::string, 256> all;
    for (size_t i = 0; i < all.size(); ++i) {
      const std::string one(1, static_cast<char>(i));
      all[i] = convertEncoding(one, "WINDOWS-1252").value_or(convertEncoding(one, "ISO-8859-1").value_or("?"));
    }
    return all;
  }();
  return characters[static_cast<unsigned char>(byte)];
}

}  // namespace

std::optional<std::string> convertEncoding(std::string bytes, const char* from, const char* to) {
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<intptr_t>(converter) == -1) return std::nullopt;
  std::string text(4 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  size_t inLeft = bytes.size();
  size_t outLeft = text.size();
  iconv(converter, &in, &inLeft, &out, &outLeft);
  iconv_close(converter);
  if (inLeft > 0) return std::nullopt;
  text.resize(text.size() - outLeft);
  return text;
}

std::string asUtf8(std::string bytes) {
  if (std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; })) return bytes;
  size_t sound = 0;
  size_t stray = 0;
  for (std::string_view rest = bytes; !rest.empty();) {
    const size_t length = characterLength(rest);
    sound += length > 1 ? 1 : 0;
    stray += length == 0 ? 1 : 0;
    rest.remove_prefix(std::max<size_t>(length, 1));
  }
  if (stray == 0) return bytes;
  const bool mostlyUtf8 = sound > stray || bytes.starts_with("\xef\xbb\xbf");
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const size_t length = mostlyUtf8 ? characterLength(rest) : 0;
    text += length > 0 ? rest.substr(0, length) : fromWindows1252(rest[0]);
    rest.remove_prefix(std::max<size_t>(length, 1));
  }
  return text;
}

std::string decodeText(std::string bytes) {
  const char* marked = markedEncoding(bytes);
  std::string text = marked == nullptr ? asUtf8(std::move(bytes))
                                       : convertEncoding(std::move(bytes), marked).value_or(std::string(1, '\0'));
  if (text.find('\0') != std::string::npos)
    throw InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252");
  if (text.ends_with('\x1a')) text.pop_back();  // the end-of-file mark of old Windows tools
  size_t read = 0;
  while (text.compare(read, 3, "\xef\xbb\xbf") == 0) read += 3;
  if (read == 0 && text.find('\r') == std::string::npos) return text;
  size_t written = 0;
  for (; read < text.size(); ++read) {
    if (text[read] != '\r' || text[read + 1] != '\n') text[written++] = text[read] == '\r' ? '\n' : text[read];
  }
  text.resize(written);
  return text;
}

}  // namespace workcell
