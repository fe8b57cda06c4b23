#include "formats/log/log_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/text.hpp"

namespace workcell {
namespace {

/// Lower case, without spaces and punctuation, so that "Joint 1 / Torque" and "joint1_torque" are the same.
std::string titleKey(std::string_view text) {
  std::string key = lowerCase(text);
  for (const std::string_view mark : {"·", "⋅", "\u00a0"}) {
    for (size_t at = 0; (at = key.find(mark)) != std::string::npos;) key.erase(at, mark.size());
  }
  std::erase_if(key, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; });
  return key;
}

std::optional<Quantity> logUnit(std::string_view text) {
  using enum Dimension;
  static const std::map<std::string, Quantity> units = [] {
    const std::vector<std::pair<const char*, Quantity>> spellings{{"s sec secs second seconds", {1, Time}},
                                                                  {"ms msec millis milliseconds", {1e-3, Time}},
                                                                  {"us µs μs usec microseconds", {1e-6, Time}},
                                                                  {"ns nsec nanoseconds", {1e-9, Time}},
                                                                  {"min minutes", {60, Time}},
                                                                  {"rad radian radians", {1, Angle}},
                                                                  {"mrad", {1e-3, Angle}},
                                                                  {"deg degree degrees ° º", {kDegree, Angle}},
                                                                  {"rev turns", {2 * kPi, Angle}},
                                                                  {"m metres meters", {1, Length}},
                                                                  {"cm", {1e-2, Length}},
                                                                  {"mm", {1e-3, Length}},
                                                                  {"nm", {1, Torque}},
                                                                  {"mnm nmm", {1e-3, Torque}},
                                                                  {"ncm", {1e-2, Torque}},
                                                                  {"knm", {1e3, Torque}},
                                                                  {"n", {1, Force}},
                                                                  {"kn", {1e3, Force}}};
    std::map<std::string, Quantity> all;
    for (const auto& [names, unit] : spellings) {
      for (const std::string& name : words(names)) all[name] = unit;
    }
    return all;
  }();
  // Without its punctuation, "m/s" would be milliseconds.
  const auto found = units.find(titleKey(text));
  return found == units.end() || text.find('/') != std::string_view::npos ? std::nullopt : std::optional(found->second);
}

/// One way to read a title.
struct TitleReading {
  size_t cell = 0;
  std::string owner;  ///< as "arm" in "arm/elbow/q"
  std::string key;
  std::string unit;
};

/// A joint may be named "joint_s" or "left/elbow", so a title is read both with and without what may be its unit and
/// its owner.
std::vector<TitleReading> readingsOf(const std::vector<std::string>& titles) {
  std::vector<TitleReading> readings;
  for (size_t cell = 0; cell < titles.size(); ++cell) {
    const std::string_view title = titles[cell];
    const auto add = [&](std::string_view name, std::string_view unit) {
      readings.push_back({cell, "", titleKey(name), std::string(unit)});
      if (const size_t slash = name.find('/'); slash != std::string_view::npos)
        readings.push_back({cell, std::string(name.substr(0, slash)), titleKey(name.substr(slash)), std::string(unit)});
    };
    const size_t open = title.find_last_of("[(");
    const bool bracketed = open != std::string_view::npos && open > 0;
    if (bracketed && titleKey(title.substr(open)).find_first_not_of("0123456789") != std::string::npos) {
      add(title.substr(0, open), title.substr(open));
      continue;
    }
    add(title, "");
    if (title.ends_with("°")) add(title.substr(0, title.rfind("°")), "°");
    const size_t last = title.find_last_of(" _/,");
    if (last == std::string_view::npos || !logUnit(title.substr(last + 1))) continue;
    const std::string_view name = title.substr(0, last);
    add(name.ends_with(" in") ? name.substr(0, name.size() - 3) : name, title.substr(last + 1));
  }
  return readings;
}

using TitleKeys = std::set<std::string>;

/// From the plainest to the least plain.
const std::vector<std::string>& timeKeys() {
  static const auto keys = words("time t timestamp stamp elapsed elapsedtime simtime seconds secs sec datetime zeit");
  return keys;
}

TitleKeys keysFor(LogColumn::Role role, const std::vector<std::string>& stems) {
  const bool position = role == LogColumn::Role::Position;
  TitleKeys keys;
  for (const std::string& stem : stems) {
    if (position && !parseNumber(stem)) keys.insert(stem);
    for (const std::string& word :
         words(position ? "q pos position angle theta actualq jointpos jointposition fieldposition"
                        : "tau τ torque effort force trq jointtorque jointeffort fieldeffort")) {
      keys.insert(word + stem);
      keys.insert(stem + word);
    }
  }
  return keys;
}

TitleKeys numberedKeys(LogColumn::Role role, size_t number) {
  const std::string digits = std::to_string(number);
  return keysFor(role, {digits, "j" + digits, "joint" + digits, "axis" + digits, "a" + digits});
}

class ColumnFinder {
 public:
  ColumnFinder(const std::vector<std::string>& titles, const Robot& robot, const LogRequest& request)
      : titles_(titles), robot_(robot), request_(request), readings_(readingsOf(titles)) {
    const auto isOwn = [&](const TitleReading& it) { return it.owner == request.owner; };
    if (request.owner.empty() || std::ranges::none_of(readings_, isOwn)) return;
    std::erase_if(readings_, [&](const TitleReading& it) { return !it.owner.empty() && !isOwn(it); });
  }

  std::vector<LogColumn> findAll() {
    for (size_t i = 0; columns_.empty(); ++i) add({}, find({timeKeys().at(i)}, "the time"));
    addJoints(LogColumn::Role::Position);
    for (const int j : request_.needed) {
      if (!has(LogColumn::Role::Position, j)) failForLack("the position", "q", j);
    }
    if (columns_.size() == 1) failForLack("the position", "q", request_.joints.front());
    if (!request_.torques) return columns_;
    const size_t count = columns_.size();
    addJoints(LogColumn::Role::Torque);
    if (columns_.size() == count) failForLack("the torque", "tau", columns_[1].coordinate);
    return columns_;
  }

 private:
  const TitleReading* find(const TitleKeys& keys, const std::string& what) const {
    const TitleReading* found = nullptr;
    for (const TitleReading& reading : readings_) {
      if (!keys.contains(reading.key) || (found != nullptr && found->cell == reading.cell)) continue;
      if (found != nullptr) {
        throw InputError(fmt::format(
            "both '{}' and '{}' could be {}; {}", titles_[found->cell], titles_[reading.cell], what,
            found->owner == reading.owner ? "rename the one that is not"
                                          : "say which robot is meant, with --columns or a step's 'columns'"));
      }
      found = &reading;
    }
    return found;
  }

  bool has(LogColumn::Role role, int coordinate) const {
    return std::ranges::any_of(columns_,
                               [&](const LogColumn& it) { return it.role == role && it.coordinate == coordinate; });
  }

  void add(LogColumn column, const TitleReading* reading) {
    if (reading == nullptr || std::ranges::count(columns_, reading->cell, &LogColumn::cell) > 0) return;
    column.cell = reading->cell;
    column.title = titles_[reading->cell];
    setLogUnit(column, reading->unit);
    columns_.push_back(column);
  }

  /// By name or by number, whichever finds more of them.
  void addJoints(LogColumn::Role role) {
    const bool position = role == LogColumn::Role::Position;
    const std::vector<int>& joints = request_.joints;
    const size_t first = find(numberedKeys(role, 0), "the first joint") == nullptr ? 1 : 0;
    std::vector<const TitleReading*> named;
    std::vector<const TitleReading*> numbered;
    for (size_t i = 0; i < joints.size(); ++i) {
      const std::string& name = robot_.joint(joints[i]).name;
      const std::string what = fmt::format("the {} of joint '{}'", position ? "position" : "torque", name);
      named.push_back(find(keysFor(role, {titleKey(name)}), what));
      numbered.push_back(find(numberedKeys(role, first + i), what));
    }
    const bool byName = std::ranges::count(named, nullptr) <= std::ranges::count(numbered, nullptr);
    const TitleReading* extra = byName ? nullptr : find(numberedKeys(role, first + joints.size()), "one more joint");
    if (extra != nullptr) {
      throw InputError(
          fmt::format("there is a column '{}', but '{}' has {} joints; is this its log? If so, name the "
                      "columns after its joints, as in '{}/q'",
                      titles_[extra->cell], robot_.description().name, joints.size(), robot_.joint(joints[0]).name));
    }
    for (size_t i = 0; i < joints.size(); ++i) {
      using enum Dimension;
      const bool slides = robot_.joint(joints[i]).slides();
      if (!position && !has(LogColumn::Role::Position, joints[i])) continue;
      add({role, joints[i], position ? (slides ? Length : Angle) : (slides ? Force : Torque)},
          byName ? named[i] : numbered[i]);
    }
  }

  [[noreturn]] void failForLack(std::string_view what, std::string_view word, int coordinate) const {
    constexpr size_t kMostListed = 16;
    const std::string& name = robot_.joint(coordinate).name;
    std::vector<std::string> listed = titles_;
    if (listed.size() > kMostListed) {
      listed.resize(kMostListed);
      listed.back() = "…";
    }
    throw InputError(fmt::format(
        "no column has {} of joint '{}'; title it '{}{}' or '{}/{}'. The columns are {}", what, name, word,
        std::ranges::find(request_.joints, coordinate) - request_.joints.begin() + 1, name, word, join(listed)));
  }

  const std::vector<std::string>& titles_;
  const Robot& robot_;
  const LogRequest& request_;
  std::vector<TitleReading> readings_;
  std::vector<LogColumn> columns_;
};

}  // namespace

bool hasTimeTitle(const std::vector<std::string>& titles) {
  return titles.size() > 1 && std::ranges::any_of(readingsOf(titles), [](const TitleReading& reading) {
           return reading.owner.empty() && std::ranges::count(timeKeys(), reading.key) > 0;
         });
}

std::vector<LogColumn> findLogColumns(const std::vector<std::string>& titles, const Robot& robot,
                                      const LogRequest& request) {
  if (request.joints.empty()) throw InputError(fmt::format("'{}' has no joint that moves", robot.description().name));
  return ColumnFinder(titles, robot, request).findAll();
}

bool isLogUnit(std::string_view text) { return logUnit(text).has_value(); }

void setLogUnit(LogColumn& column, std::string_view text) {
  if (titleKey(text).empty() && text.find('%') == std::string_view::npos) return;
  const std::optional<Quantity> unit = logUnit(text);
  if (!unit || unit->dimension != column.dimension) {
    throw InputError(
        fmt::format("column '{}' needs a unit such as {}, not '{}'{}", column.title, siUnit(column.dimension), text,
                    column.role == LogColumn::Role::Torque
                        ? "; a motor's current must first be multiplied by its torque constant and its gear ratio"
                        : ""));
  }
  column.unit = unit->value;
}

}  // namespace workcell
