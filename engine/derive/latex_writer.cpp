#include <fmt/format.h>

#include "core/text.hpp"
#include "derive/typesetter.hpp"
#include "derive/writers.hpp"

namespace workcell {
namespace {

// TeX itself breaks long sums and shrinks a wide matrix, so nothing can leave the page.
constexpr std::string_view kPreamble = R"(\documentclass{article}
\usepackage[a4paper, margin=2cm]{geometry}
\usepackage{amsmath, graphicx, longtable}
\setcounter{MaxMatrixCols}{24}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\raggedright
% A displayed matrix, made smaller if it is wider than the line.
\newsavebox{\matrixbox}
\newcommand{\fitted}[1]{\sbox{\matrixbox}{$\displaystyle #1$}%
  \[\ifdim\wd\matrixbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\matrixbox}}\else\usebox{\matrixbox}\fi\]}
% An equation that runs over as many lines as it takes.
\newcommand{\entry}[2]{{\leftskip=4em\parindent=-3em\lineskiplimit=2pt\lineskip=2pt\binoppenalty=0 $#1 = #2$\par}}
\begin{document}
)";

/// Plain words for any TeX: what its basic fonts lack becomes a question mark.
std::string latexWords(std::string_view text) {
  static const std::map<std::string_view, std::string_view> known{{"\\", "\\textbackslash{}"},
                                                                  {"^", "\\^{}"},
                                                                  {"~", "\\~{}"},
                                                                  {"<", "$<$"},
                                                                  {">", "$>$"},
                                                                  {"|", "$|$"},
                                                                  {"/", "/\\allowbreak{}"},
                                                                  {"-", "-{}"},
                                                                  {"[", "{[}"},
                                                                  {"*", "{*}"},
                                                                  {"\"", "''"},
                                                                  {"°", "$^\\circ$"},
                                                                  {"²", "$^2$"},
                                                                  {"³", "$^3$"},
                                                                  {"·", "$\\cdot$"},
                                                                  {"ä", "\\\"a"},
                                                                  {"ö", "\\\"o"},
                                                                  {"ü", "\\\"u"},
                                                                  {"é", "\\'e"},
                                                                  {"è", "\\`e"}};
  std::string result;
  for (size_t i = 0, next = 1; i < text.size(); i = next++) {
    while (next < text.size() && (text[next] & 0xc0) == 0x80) ++next;
    const std::string_view letter = text.substr(i, next - i);
    if (known.contains(letter)) {
      result += known.at(letter);
    } else if (letter.size() > 1 || letter[0] < ' ' || letter[0] > '~') {
      result += '?';
    } else if (letter == "'" && (i == 0 || text[i - 1] == ' ')) {
      result += '`';
    } else {
      if (std::string_view("#$%&_{}").find(letter) != std::string_view::npos) result += '\\';
      result += letter;
    }
  }
  return result;
}

/// Roughly, in digits.
double printedWidth(std::string_view math) {
  double width = 0;
  double scale = 1;
  for (size_t i = 0; i < math.size(); ++i) {
    const char c = math[i];
    if (c == '\\') {
      while (i + 1 < math.size() && math[i + 1] >= 'a' && math[i + 1] <= 'z') ++i;
      width += 0.5;
    } else if (c == '_' || c == '^' || c == '}') {
      scale = c == '}' ? 1 : 0.8;
    } else if (c != ' ' && c != '{' && c != ',') {
      width += c == '+' || c == '-' ? 2.3 : c == '.' ? 0.5 : scale;
    }
  }
  return width;
}

class LatexTypesetter : public Typesetter {
 public:
  explicit LatexTypesetter(const Derivation& derivation) : Typesetter(derivation, Notation::Language::Latex) {}

  std::string text;

 private:
  std::string choose(const Markup& markup) const override { return markup.latex; }

  void heading(const std::string& title) override { text += "\n\\section{" + latexWords(title) + "}\n"; }

  void paragraph(const std::string& content) override {
    text += '\n';
    bool isMath = false;
    for (size_t begin = 0; begin <= content.size(); isMath = !isMath) {
      const std::string piece = content.substr(begin, content.find('`', begin) - begin);
      text += isMath ? "$" + piece + "$" : latexWords(piece);
      begin += piece.size() + 1;
    }
    text += content.ends_with(':') ? "\\nopagebreak\n" : "\n";
  }

  void table(const Cells& cells) override {
    text += "\\begin{longtable}{lcccc}\n\\hline\n";
    for (const auto& row : cells) {
      text += latexWords(row[0]);
      for (size_t j = 1; j < row.size(); ++j) text += " & $" + row[j] + "$";
      text += &row == &cells.front() || &row == &cells.back() ? " \\\\ \\hline\n" : " \\\\\n";
    }
    text += "\\end{longtable}\n";
  }

  bool matrix(const std::string& name, const Cells& cells) override {
    constexpr double kWidest = 115;  // a line takes 96, and a fifth smaller still reads well
    constexpr double kBetweenColumns = 2;
    double width = printedWidth(name) + 5;
    for (size_t j = 0; j < cells[0].size(); ++j) {
      double column = 0;
      for (const auto& row : cells) column = std::max(column, printedWidth(row[j]));
      width += column + kBetweenColumns;
    }
    if (width > kWidest) {
      text += '\n';
      return false;
    }
    std::vector<std::string> rows;
    for (const auto& row : cells) rows.push_back("  " + join(row, " & "));
    text +=
        fmt::format("\\fitted{{{} = \\begin{{bmatrix}}\n{}\n\\end{{bmatrix}}}}\n", name, join(rows, " \\\\[2pt]\n"));
    return true;
  }

  void equation(const std::string& name, const std::string& sum) override {
    constexpr size_t kSourceColumns = 100;
    text += "\\par\\entry{" + name + "}{" + wrappedSum(sum, kSourceColumns, "\n  ") + "}\n";
  }
};

}  // namespace

std::string derivationLatex(const Derivation& derivation) {
  LatexTypesetter typesetter(derivation);
  typesetter.text =
      fmt::format("{}{{\\LARGE The equations of {}\\par}}\n\\bigskip\n", kPreamble, latexWords(derivation.robot));
  typesetter.setParts();
  return typesetter.text + "\n\\end{document}\n";
}

}  // namespace workcell
