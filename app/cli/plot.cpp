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
  std::optional<std::string> from, to, x;
  bool limits = false;
};

std::vector<std::string> signalPatterns(const PlotArguments& arguments) {
  if (arguments.signals.empty()) return {std::string(kTorquePattern)};
  return split(join(arguments.signals, ","), ',');
}

[[noreturn]] void failWithoutSignal(const char* flag, const std::string& pattern, const Recording& recording) {
  std::vector<std::string> names;
  for (const Channel& channel : recording.header().channels) names.push_back(channel.name);
  throw InputError({flag}, fmt::format("no signal matches '{}'{}", pattern, suggestion(pattern, names)));
}

void chooseChannels(std::vector<PlottedRun>& runs, const std::string& pattern) {
  bool matched = false;
  for (PlottedRun& run : runs) {
    for (const size_t channel : matchingChannels(*run.recording, pattern)) {
      matched = true;
      if (std::ranges::count(run.channels, channel) == 0) run.channels.push_back(channel);
    }
  }
  if (!matched) failWithoutSignal("--signals", pattern, *runs[0].recording);
}

std::string plotText(const PlotArguments& arguments, const std::vector<PlottedRun>& runs, Interval times) {
  if (arguments.x.value_or("time") == "time") {
    return runs.size() == 1 ? signalsSvg(*runs[0].recording, runs[0].channels, times, arguments.limits)
                            : overlaidSvg(runs, times, arguments.limits);
  }
  for (const PlottedRun& run : runs) {
    if (!run.recording->findChannel(*arguments.x)) failWithoutSignal("--x", *arguments.x, *run.recording);
  }
  return againstSignalSvg(runs, *arguments.x, times, arguments.limits);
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
  writeFile(arguments.out, plotText(arguments, runs, plottedTimes(arguments, recordings)));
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
       {"--x", &arguments->x, "The column to plot the signals against (default: time)", "SIGNAL"},
       {"--from", &arguments->from, "The first time shown", "T"},
       {"--to", &arguments->to, "The last time shown", "T"},
       {"--limits", &arguments->limits, "Widen the charts so that every limit shows"},
       {"--out", &arguments->out, "The file to write", "FILE.svg", true}},
      [arguments] { return plotSignals(*arguments); }};
}

}  // namespace workcell
