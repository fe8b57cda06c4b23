#include "report/csv_log.hpp"

#include <charconv>

#include "core/encoding.hpp"

namespace workcell {
namespace {

void printLogNumber(double value, std::string& text) {
  constexpr int kDigits = 10;
  std::array<char, 32> buffer{};
  text.assign(buffer.data(),
              std::to_chars(buffer.begin(), buffer.end(), value + 0.0, std::chars_format::general, kDigits).ptr);
}

}  // namespace

std::string csvCell(std::string_view text) {
  std::string cell(text.find_first_of("=+-@\t\r") == 0 ? "'" : "");
  for (const char c : asUtf8(std::string(text))) cell.append(c == '"' ? 2 : 1, c);
  return cell.find_first_of(",;\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

void CsvLog::start(const RunHeader& header) {
  row_ = "time";
  for (const Channel& channel : header.channels) row_ += ',' + csvCell(channel.name);
  file_.write(row_ += '\n');
  columns_.resize(header.channels.size());
  for (Cached& column : columns_) column.text.reserve(32);
}

void CsvLog::add(const Sample& sample) {
  if (!sample.regular) return;
  printLogNumber(sample.time, row_);
  for (size_t i = 0; i < columns_.size(); ++i) {
    Cached& column = columns_[i];
    if (column.value != sample.values[i]) printLogNumber(column.value = sample.values[i], column.text);
    row_ += ',';
    row_ += column.text;
  }
  file_.write(row_ += '\n');
}

}  // namespace workcell
