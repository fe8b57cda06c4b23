#include "formats/log/joint_log_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <utility>

#include "core/encoding.hpp"
#include "formats/log/log_cells.hpp"
#include "formats/log/log_rows.hpp"

namespace workcell {
namespace {

constexpr size_t kMostLogRows = 20'000'000;
constexpr size_t kLongestLogLine = 1 << 20;
constexpr int kLastHeaderLine = 200;

/// Takes a log line by line.
class LogTableReader {
 public:
  LogTableReader(const Path& file, const Robot& robot, const LogRequest& request)
      : robot_(robot), request_(request), rows_{file.string()} {}

  void addLine(std::string_view line) {
    ++line_;
    if (line.size() >= kLongestLogLine) fail("a line of a log holds at most a megabyte");
    if (rows_.columns.empty()) return seekHeader(line);
    splitLogRow(line, separator_, cells_);
    if (!cells_.empty() && !cells_[0].starts_with('#')) addRow();
  }

  JointLog finish(Warnings& warnings) {
    if (rows_.columns.empty()) failForHeader();
    if (rows_.lines.empty() && stray_) throw InputError(*stray_);
    if (rows_.lines.empty()) {
      throw InputError({rows_.file, firstSkipped_}, "no row under the titles has all its numbers" +
                                                        (skipped_ > 0 ? "; this one lacks '" + lacking_ + "'" : ""));
    }
    if (skipped_ > 0) {
      warnings.push_back(describe({rows_.file, firstSkipped_},
                                  fmt::format("this row lacks a value for '{}', and is left out{}", lacking_,
                                              skipped_ > 1 ? fmt::format(", as are {} more", skipped_ - 1) : "")));
    }
    if (stray_) warnings.push_back(describe(stray_->where(), "this is no row of numbers, so the log ends before it"));
    return tidyLog(std::move(rows_), robot_, warnings);
  }

 private:
  Location here() const { return {rows_.file, line_}; }
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(here(), cause); }

  [[noreturn]] void failForHeader() const {
    throw headerError_.value_or(InputError({rows_.file},
                                           "no line has the titles of a log's columns, which are 'time', then 'q1', "
                                           "'q2'… for positions and 'tau1', 'tau2'… for torques"));
  }

  /// Lines above the titles may say anything, even "time".
  void seekHeader(std::string_view raw) {
    if (line_ > kLastHeaderLine) failForHeader();
    std::string line = asUtf8(std::string(raw));
    if (line.starts_with("\xEF\xBB\xBF")) line.erase(0, 3);
    if (line.starts_with('#') || line.starts_with('%')) line.erase(0, 1);
    for (const char separator : {';', '\t', ',', '|', ' '}) {
      splitLogRow(line, separator, cells_);
      const std::vector<std::string> titles(cells_.begin(), cells_.end());
      if (!hasTimeTitle(titles)) continue;
      try {
        rows_.columns = findLogColumns(titles, robot_, request_);
      } catch (const InputError& error) {
        if (titles.size() > width_) headerError_ = InputError(here(), error.cause());
        width_ = std::max(width_, titles.size());
        continue;
      }
      separator_ = separator;
      width_ = titles.size();
      rows_.values.resize(rows_.columns.size());
      row_.resize(rows_.columns.size());
      return;
    }
  }

  std::string_view cellOf(const LogColumn& column) const {
    return column.cell < cells_.size() ? cells_[column.cell] : std::string_view();
  }

  std::optional<double> numberIn(LogColumn& column) {
    constexpr double kLargestValue = 1e9;
    constexpr double kLatestTime = 1e19;  // above the nanoseconds since 1970
    const std::string_view cell = cellOf(column);
    const bool isTime = column.role == LogColumn::Role::Time;
    if (const auto number = parseLogNumber(cell)) {
      if (number->decimalMark != 0 && number->decimalMark != decimalMark_ &&
          std::exchange(decimalMark_, number->decimalMark) != 0)
        fail(fmt::format("'{}' is ambiguous, as the log has both decimal points and decimal commas", cell));
      if (std::abs(number->value) > (isTime ? kLatestTime : kLargestValue)) fail(fmt::format("{} is too large", cell));
      return number->value;
    }
    const std::optional<double> clock = isTime ? parseClockTime(cell) : std::nullopt;
    if (clock && std::abs(*clock) < kLatestTime) {
      column.unit = 1;
      return clock;
    }
    return std::nullopt;
  }

  /// A row with no time may hold the units, the titles once more, or a note under the table.
  void addTextRow() {
    const LogColumn& time = rows_.columns[0];
    if (rows_.lines.empty() && isLogUnit(cellOf(time))) {
      for (LogColumn& column : rows_.columns) locatingErrors(here(), [&] { setLogUnit(column, cellOf(column)); });
    } else if (!cellOf(time).ends_with(time.title) && !isLogUnit(cellOf(time)) && !stray_ &&
               cellOf(time).find_first_not_of("-=:") != std::string_view::npos) {
      stray_ = InputError(here(), notANumber(time));
    }
  }

  std::string notANumber(const LogColumn& column) const {
    constexpr size_t kMostQuoted = 40;
    return fmt::format("'{}' in column '{}' is not a number",
                       asUtf8(std::string(cellOf(column).substr(0, kMostQuoted))), column.title);
  }

  void addRow() {
    for (size_t i = 0; i < row_.size(); ++i) {
      LogColumn& column = rows_.columns[i];
      if (const std::optional<double> value = numberIn(column)) {
        row_[i] = *value;
      } else if (isBlankCell(cellOf(column))) {
        if (skipped_++ == 0) std::tie(firstSkipped_, lacking_) = std::pair(line_, column.title);
        return;
      } else if (i == 0) {
        return addTextRow();
      } else {
        fail(notANumber(column));
      }
    }
    if (stray_) throw InputError(*stray_);
    if (cells_.size() > width_) {
      fail(fmt::format("this row has {} cells under {} titles{}", cells_.size(), width_,
                       separator_ == ',' ? "; with decimal commas, the cells need semicolons between them" : ""));
    }
    if (rows_.lines.size() == kMostLogRows) fail(fmt::format("a log has at most {} rows", kMostLogRows));
    for (size_t i = 0; i < row_.size(); ++i) rows_.values[i].push_back(row_[i]);
    rows_.lines.push_back(line_);
  }

  const Robot& robot_;
  const LogRequest& request_;
  LogRows rows_;
  int line_ = 0;
  char separator_ = ',';
  char decimalMark_ = 0;
  size_t width_ = 0;
  std::vector<std::string_view> cells_;
  std::vector<double> row_;
  std::optional<InputError> headerError_;
  std::optional<InputError> stray_;  ///< a line of text, which is a mistake if more rows follow it
  int skipped_ = 0;
  int firstSkipped_ = 0;
  std::string lacking_;  ///< the title of what that row lacks
};

}  // namespace

JointLog parseJointLog(std::string_view text, const Path& file, const Robot& robot, const LogRequest& request,
                       Warnings& warnings) {
  LogTableReader reader(file, robot, request);
  while (!text.empty()) {
    const size_t end = std::min(text.find('\n'), text.size());
    reader.addLine(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return reader.finish(warnings);
}

JointLog readJointLog(const Path& file, const Robot& robot, const LogRequest& request, Warnings& warnings) {
  std::error_code error;
  const bool large = std::filesystem::file_size(file, error) > kLargestFile << 20 && !error;
  std::string buffer(large ? kLongestLogLine + 2 : 0, ' ');
  std::ifstream stream;
  if (large) {
    stream.open(file, std::ios::binary);
    stream.read(buffer.data(), std::ssize(buffer));
  }
  // UTF-16 and old line ends need the whole text decoded.
  if (!large || !stream || buffer.find('\0') != std::string::npos || buffer.find('\n') == std::string::npos)
    return parseJointLog(readText(file, kLargestMeshFile), file, robot, request, warnings);

  LogTableReader reader(file, robot, request);
  for (stream.seekg(0); stream.good();) {
    stream.getline(buffer.data(), std::ssize(buffer));
    reader.addLine(buffer.c_str());
  }
  if (!stream.eof()) throw InputError({file.string()}, "cannot read it to its end");
  return reader.finish(warnings);
}

}  // namespace workcell
