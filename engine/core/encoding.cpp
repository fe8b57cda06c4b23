#include "core/encoding.hpp"

#include <iconv.h>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

using namespace std::string_view_literals;

const char* markedEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32";
  if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) return "UTF-16";
  if (bytes.size() >= 2 && bytes[0] != 0 && bytes[1] == 0) return "UTF-16LE";
  if (bytes.size() >= 2 && bytes[0] == 0 && bytes[1] != 0) return "UTF-16BE";
  return "UTF-8";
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

std::string decodeText(std::string bytes) {
  std::optional<std::string> decoded = convertEncoding(bytes, markedEncoding(bytes));
  if (!decoded) decoded = convertEncoding(bytes, "WINDOWS-1252");
  // Five bytes mean nothing in Windows-1252, and comments in other code pages hold them.
  if (!decoded) decoded = convertEncoding(std::move(bytes), "ISO-8859-1");
  if (!decoded || decoded->find('\0') != std::string::npos) {
    throw InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252");
  }
  std::string_view source = *decoded;
  while (source.starts_with("\xef\xbb\xbf")) source.remove_prefix(3);
  if (source.ends_with('\x1a')) source.remove_suffix(1);  // the end-of-file mark of old Windows tools
  std::string text;
  text.reserve(source.size());
  for (size_t i = 0; i < source.size(); ++i) {
    if (source.substr(i, 2) != "\r\n") text += source[i] == '\r' ? '\n' : source[i];
  }
  return text;
}

}  // namespace workcell
