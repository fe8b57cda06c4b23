#pragma once

// The parts that reports are built from. Plain text goes in and is escaped; only an `Html` is taken as it is.

#include "report/chart.hpp"

namespace workcell {

inline constexpr auto kReportFile = "report.html";
inline constexpr double kPageWidth = 1000;

class Html {
 public:
  Html() = default;
  Html(const std::string& text);
  Html(const char* text) : Html(std::string(text)) {}

  /// For markup that the program itself made.
  static Html trusted(std::string markup);

  Html& operator+=(const Html& more);
  friend Html operator+(Html first, const Html& second) { return first += second; }

  const std::string& markup() const { return markup_; }
  bool empty() const { return markup_.empty(); }

 private:
  std::string markup_;
};

namespace html {

/// `style` holds classes of the page's style sheet.
Html element(std::string_view tag, const Html& content, std::string_view style = {});

/// Nothing if it has no content.
Html section(const std::string& title, const Html& content);

using Row = std::vector<Html>;

/// The first row is the heading. `alignment` has 'l' or 'r' for each column. Nothing if there are no other rows.
Html table(const std::vector<Row>& rows, std::string_view alignment);

/// A figure at a glance.
Html tile(const std::string& label, const std::string& value, const std::string& remark = {});

/// A bar and a percentage, in a warning colour near and above 1.
Html meter(double share);

Html badge(const std::string& word, bool good);

Html jpegImage(std::string_view bytes, const std::string& description);

/// Two to a row.
Html chartGrid(const std::vector<Chart>& charts, double height = 115);

/// A whole file that needs no other.
std::string page(const std::string& title, const Html& body);

}  // namespace html
}  // namespace workcell
