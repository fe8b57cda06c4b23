#include "formats/log/log_cells.hpp"

#include <algorithm>
#include <chrono>

#include "core/text.hpp"

namespace workcell {
namespace {

/// Unlike `trim`, it takes control characters too: a large log is not decoded, and may end in one.
std::string_view withoutSpaces(std::string_view text) {
  while (!text.empty() && static_cast<unsigned char>(text.front()) <= ' ') text.remove_prefix(1);
  while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ') text.remove_suffix(1);
  return text;
}

/// "+02:00", "-0530" or "+02", in seconds ahead of UTC. It changes within a log when summer time begins or ends.
double zoneOffset(std::string_view zone) {
  if (zone.size() < 3 || zone[0] == 'Z') return 0;
  const double minutes = zone.size() > 3 ? parseNumber(zone.substr(zone[3] == ':' ? 4 : 3, 2)).value_or(0) : 0;
  return (zone[0] == '-' ? -60 : 60) * (60 * parseNumber(zone.substr(1, 2)).value_or(0) + minutes);
}

}  // namespace

void splitLogRow(std::string_view line, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  if (separator == ' ') line = withoutSpaces(line);
  const char* at = line.data();
  const char* const last = at + line.size();
  while (true) {
    while (at < last && *at == ' ') ++at;
    const char* closing = at;
    const bool quoted = at < last && *at == '"';
    const bool isUnit = separator == ' ' && !cells.empty() && at < last && (*at == '[' || *at == '(');
    if (quoted || isUnit) closing = std::find(at + 1, last, quoted ? '"' : *at == '[' ? ']' : ')');
    const char* end = std::find(closing, last, separator);
    if (isUnit) {
      cells.back() = {cells.back().data(), end};
    } else {
      cells.push_back(withoutSpaces(quoted ? std::string_view(at + 1, closing) : std::string_view(at, end)));
    }
    if (end == last) break;
    at = end + 1;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

bool isBlankCell(std::string_view cell) {
  static const std::vector<std::string> blanks = words("nan -nan na n/a #n/a null none - – — inf -inf");
  return cell.empty() || std::ranges::count(blanks, lowerCase(cell)) > 0;
}

std::optional<LogNumber> parseLogNumber(std::string_view cell) {
  if (const auto value = parseNumber(cell)) return LogNumber{*value, cell.find('.') == cell.npos ? '\0' : '.'};
  std::string text(cell);
  for (const auto& [from, to] :
       {std::pair{"−", "-"}, {"–", "-"}, {"\u00a0", ""}, {"\u202f", ""}, {"’", ""}, {"'", ""}, {" ", ""}}) {
    for (size_t at = 0; (at = text.find(from)) != std::string::npos;)
      text.replace(at, std::string_view(from).size(), to);
  }
  // Of two kinds of mark, the last is the decimal one, and the other groups thousands.
  const size_t last = text.find_last_of(".,");
  const char mark = last == std::string::npos ? '\0' : text[last];
  if (mark != 0) std::erase(text, mark == '.' ? ',' : '.');
  std::ranges::replace(text, ',', '.');
  const auto value = parseNumber(text);
  return value ? std::optional(LogNumber{*value, mark}) : std::nullopt;
}

std::optional<double> parseClockTime(std::string_view cell) {
  constexpr size_t kDateLength = 10;
  constexpr double kDay = 86'400;
  double seconds = 0;
  if (cell.size() > kDateLength && cell[4] == '-' && cell[7] == '-') {
    const auto part = [&](size_t at, size_t size) {
      return static_cast<int>(std::clamp(parseNumber(cell.substr(at, size)).value_or(0), 0.0, 9999.0));
    };
    const std::chrono::year_month_day date = std::chrono::year(part(0, 4)) / part(5, 2) / part(8, 2);
    if (!date.ok()) return std::nullopt;
    seconds = kDay * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
    cell = cell.substr(kDateLength + 1);
  }
  const size_t zone = std::min(cell.find_first_of("Z+-"), cell.size());
  const std::vector<std::string> parts = split(cell.substr(0, zone), ':');
  if (parts.size() != 3) return std::nullopt;
  double ofDay = 0;
  for (const std::string& part : parts) {
    const auto number = parseLogNumber(part);
    if (!number) return std::nullopt;
    ofDay = 60 * ofDay + number->value;
  }
  return seconds + ofDay - zoneOffset(cell.substr(zone));
}

}  // namespace workcell
