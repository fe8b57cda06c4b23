#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "core/text.hpp"
#include "record/recording_file.hpp"
#include "report/svg_plot.hpp"

namespace workcell {
namespace {

struct PlotArguments {
  std::vector<std::string> folders;
  std::vector<std::string> signals;
  std::string out;
  std::optional<std::string> from, to;
  bool limits = false;
};

std::vector<std::string> signalPatterns(const PlotArguments& arguments) {
  if (arguments.signals.empty()) return {std::string(kTorquePattern)};
  return split(join(arguments.signals, ","), ',');
}

void chooseChannels(std::vector<PlottedRun>& runs, const std::string& pattern) {
  bool matched = false;
  for (PlottedRun& run : runs) {
    for (const size_t channel : matchingChannels(*run.recording, pattern)) {
      matched = true;
      if (std::ranges::count(run.channels, channel) == 0) run.channels.push_back(channel);
    }
  }
  if (matched) return;
  std::vector<std::string> names;
  for (const Channel& channel : runs[0].recording->header().channels) names.push_back(channel.name);
  throw InputError({"--signals"}, fmt::format("no signal matches '{}'{}", pattern, suggestion(pattern, names)));
}

Interval plottedTimes(const PlotArguments& arguments, const std::vector<Recording>& recordings) {
  double end = 0;
  for (const Recording& recording : recordings) end = std::max(end, wholeRun(recording).high);
  const auto read = [](const char* flag, const std::optional<std::string>& text, double otherwise) {
    return text ? locatingErrors({flag}, [&] { return parseQuantity(*text, Dimension::Time); }) : otherwise;
  };
  const Interval times{std::max(read("--from", arguments.from, 0), 0.0),
                       std::min(read("--to", arguments.to, end), end)};
  if (times.length() <= 0)
    throw InputError(fmt::format("--from and --to leave nothing of the run, which lasts {:g} s", end));
  return times;
}

int plotSignals(const PlotArguments& arguments) {
  if (!hasEnding(arguments.out, ".svg")) throw InputError({"--out"}, "a plot is an .svg file");
  std::vector<Recording> recordings;
  for (const std::string& folder : arguments.folders) {
    const std::optional<Failure>& failure = recordings.emplace_back(readRecording(folder)).summary.failure;
    if (failure && failure->message == kRecordingIsCut)
      printWarnings({fmt::format("{}: at {:.3f} s: {}", folder, failure->time, failure->message)});
  }
  std::vector<PlottedRun> runs;
  for (size_t i = 0; i < recordings.size(); ++i) runs.push_back({arguments.folders[i], &recordings[i]});
  for (const std::string& pattern : signalPatterns(arguments)) chooseChannels(runs, pattern);
  const Interval times = plottedTimes(arguments, recordings);
  writeFile(arguments.out, runs.size() == 1 ? signalsSvg(recordings[0], runs[0].channels, times, arguments.limits)
                                            : overlaidSvg(runs, times, arguments.limits));
  fmt::print("Wrote {}\n", arguments.out);
  return kExitPassed;
}

}  // namespace

Command plotCommand() {
  const auto arguments = std::make_shared<PlotArguments>();
  return {
      "plot",
      "Plot logged signals of a run, or of several overlaid",
      "workcell plot out --signals 'arm/tcp/f*' --out force.svg",
      {{"RUN_DIR", &arguments->folders, "Folders that 'workcell run --out' wrote", "", true},
       {"--signals", &arguments->signals, "Columns of log.csv, with * for any text (default: joint torques)", "GLOB"},
       {"--from", &arguments->from, "The first time shown", "T"},
       {"--to", &arguments->to, "The last time shown", "T"},
       {"--limits", &arguments->limits, "Widen the charts so that every limit shows"},
       {"--out", &arguments->out, "The file to write", "FILE.svg", true}},
      [arguments] { return plotSignals(*arguments); }};
}

}  // namespace workcell
