#pragma once

#include <string>
#include <vector>

namespace workcell {

/// How a text file is stored: its encoding, its byte-order mark and the end of each line.
class TextForm {
 public:
  /// Throws InputError if the bytes are not text.
  explicit TextForm(const std::string& bytes = "");

  /// As `decodeText` gives it.
  const std::string& text() const { return text_; }

  /// An edited text in the same form; the lines that it shares with the old one keep their ends.
  /// It becomes UTF-8 only if it has a character that the old encoding lacks.
  std::string encode(const std::string& text) const;

 private:
  bool adopt(const std::string& bytes, const char* encoding);
  std::string withLineEnds(const std::string& text) const;

  std::string text_;
  const char* encoding_ = "UTF-8";
  std::string prefix_;
  std::string suffix_;
  std::vector<std::string_view> lineEnds_;
};

}  // namespace workcell
