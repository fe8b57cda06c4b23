#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/data_folder.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {

/// A scene run to its end in this process, with its log in double precision.
class SceneRun final : private SampleSink {
 public:
  explicit SceneRun(Scene scene, double logRate = kDefaultLogRate) {
    summary = Simulation(std::move(scene), {this}, logRate).run();
  }

  /// A column of the log. Throws std::out_of_range if there is none.
  Eigen::Map<const VecX> operator[](const std::string& channel) const {
    const std::vector<double>& column = columns_.at(channelNumbers_.at(channel));
    return {column.data(), std::ssize(column)};
  }

  /// The columns PREFIXx, PREFIXy and PREFIXz in one row; by default the last.
  Vec3 vector(const std::string& prefix, std::optional<size_t> row = {}) const {
    const auto i = static_cast<Eigen::Index>(row.value_or(times.size() - 1));
    return {(*this)[prefix + 'x'][i], (*this)[prefix + 'y'][i], (*this)[prefix + 'z'][i]};
  }

  double last(const std::string& channel) const { return (*this)[channel].tail<1>()[0]; }
  double peak(const std::string& channel) const { return (*this)[channel].cwiseAbs().maxCoeff(); }

  Summary summary;
  std::vector<double> times;

 private:
  void start(const RunHeader& header) override {
    for (size_t i = 0; i < header.channels.size(); ++i) channelNumbers_[header.channels[i].name] = i;
    columns_.resize(header.channels.size());
  }

  void add(const Sample& sample) override {
    times.push_back(sample.time);
    for (size_t i = 0; i < columns_.size(); ++i) columns_[i].push_back(sample.values[i]);
  }

  std::map<std::string, size_t> channelNumbers_;
  std::vector<std::vector<double>> columns_;
};

/// Each setting is PATH=VALUE.
inline Scene sceneFromText(const std::string& text, std::vector<std::string> settings = {}) {
  return parseScene(text, "scene.yaml", {std::move(settings)});
}

inline Scene builtinScene(const std::string& name, const SceneOptions& options = {}) {
  return loadScene(findBuiltinOrFile(Builtin::Scene, name), options);
}

inline SceneRun runScene(const std::string& text, std::vector<std::string> settings = {}) {
  return SceneRun(sceneFromText(text, std::move(settings)));
}

/// A UR20 whose open fingers stand round a 0.5 kg block on a table. Its steps, given one a line, start on line 8.
inline std::string gripScene(const std::vector<std::string>& steps) {
  return fmt::format(R"(robots:
  arm: {{model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}}
objects:
  block: {{box: [55 mm, 55 mm, 75 mm], frame: arm/tcp, xyz: [0, 0, 5 mm], rpy: [180 deg, 0, 0], mass: 0.5}}
  table: {{box: [0.4, 0.6, 0.05], frame: block, xyz: [0, 0, -62.5 mm]}}
programs:
  arm:
    - {}
)",
                     fmt::join(steps, "\n    - "));
}

inline void PrintTo(const SceneRun& run, std::ostream* out) {  // NOLINT(readability-identifier-naming)
  const std::optional<Failure>& failure = run.summary.failure;
  *out << (failure ? fmt::format("a run that fails at {:g} s on line {}, {}: {}", failure->time, failure->line,
                                 causeName(failure->cause), failure->message)
                   : "a run that passes");
}

MATCHER(Passes, "") { return arg.summary.passed; }

MATCHER_P3(FailsWith, cause, line, words, "") {
  const std::optional<Failure>& failure = arg.summary.failure;
  return !arg.summary.passed && failure && causeName(failure->cause) == cause && testing::Value(failure->line, line) &&
         failure->message.find(words) != std::string::npos;
}

}  // namespace workcell
