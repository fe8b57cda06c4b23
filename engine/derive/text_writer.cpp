#include <fmt/format.h>

#include "core/text.hpp"
#include "derive/typesetter.hpp"
#include "derive/writers.hpp"

namespace workcell {
namespace {

class TextTypesetter : public Typesetter {
 public:
  explicit TextTypesetter(const Derivation& derivation) : Typesetter(derivation, Notation::Language::Text) {}

  std::string text;

 private:
  static constexpr size_t kColumns = 118;

  /// Rows of equal width, with each column to the left.
  static std::vector<std::string> aligned(const Cells& cells) {
    std::vector<std::string> lines(cells.size());
    for (size_t j = 0; j < cells[0].size(); ++j) {
      size_t width = 0;
      for (const auto& row : cells) width = std::max(width, textWidth(row[j]));
      for (size_t i = 0; i < cells.size(); ++i)
        lines[i] += (j > 0 ? "   " : "") + cells[i][j] + std::string(width - textWidth(cells[i][j]), ' ');
    }
    return lines;
  }

  std::string choose(const Markup& markup) const override { return markup.text; }

  void heading(const std::string& title) override {
    text += "\n\n" + title + "\n" + std::string(textWidth(title), '=') + "\n";
  }

  void paragraph(const std::string& content) override {
    size_t used = 0;
    text += '\n';
    for (std::string word : words(content)) {
      std::erase(word, '`');
      const bool fits = used + textWidth(word) < kColumns;
      text += (used == 0 ? "" : fits ? " " : "\n") + word;
      used = (fits ? used + 1 : 0) + textWidth(word);
    }
    text += '\n';
  }

  void table(const Cells& cells) override {
    text += '\n';
    for (const std::string& line : aligned(cells)) text += fmt::format("  {}\n", trim(line));
  }

  bool matrix(const std::string& name, const Cells& cells) override {
    const std::vector<std::string> lines = aligned(cells);
    const std::string label = "  " + name + " = ";
    text += '\n';
    if (textWidth(label) + textWidth(lines[0]) + 4 > kColumns) return false;
    for (size_t i = 0; i < lines.size(); ++i) {
      const bool last = i + 1 == lines.size();
      const char* frame = lines.size() == 1 ? "[ {} ]" : i == 0 ? "⎡ {} ⎤" : last ? "⎣ {} ⎦" : "⎢ {} ⎥";
      text += i == (lines.size() - 1) / 2 ? label : std::string(textWidth(label), ' ');
      text += fmt::format(fmt::runtime(frame), lines[i]) + "\n";
    }
    return true;
  }

  void equation(const std::string& name, const std::string& sum) override {
    const size_t indent = textWidth(name) + 5;
    text += "  " + name + " = " + wrappedSum(sum, kColumns - indent, "\n" + std::string(indent, ' ')) + "\n";
  }
};

}  // namespace

std::string derivationText(const Derivation& derivation) {
  TextTypesetter typesetter(derivation);
  typesetter.text = "The equations of " + derivation.robot + "\n";
  typesetter.setParts();
  return std::move(typesetter.text);
}

}  // namespace workcell
