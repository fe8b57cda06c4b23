#include <fmt/format.h>
#include <unistd.h>

#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/run_table.hpp"
#include "cli/scene_options.hpp"
#include "cli/terminal.hpp"
#include "report/run_folder.hpp"
#include "report/summary_json.hpp"
#include "simulation/scene_as_run.hpp"
#include "simulation/simulation.hpp"

#if WORKCELL_GRAPHICS
#include "render/recording_picture.hpp"
#endif

namespace workcell {
namespace {

struct RunArguments {
  SceneArguments scene;
  std::optional<std::string> out;
  std::optional<std::string> rate;
  bool json = false;
  bool noPicture = false;
};

double logRateOf(const RunArguments& arguments) {
  if (!arguments.rate) return kDefaultLogRate;
  const double rate = locatingErrors({"--rate"}, [&] { return parseQuantity(*arguments.rate, Dimension::Frequency); });
  if (rate <= 0) throw InputError({"--rate"}, "the rate must be above 0");
  return rate;
}

/// One line that rewrites itself, where standard error is a terminal.
void stepWithProgress(Simulation& simulation) {
  constexpr int kStepsPerUpdate = 500;
  const bool shown = isatty(STDERR_FILENO) != 0;
  for (int64_t steps = 0; simulation.step(); ++steps) {
    if (wasInterrupted()) simulation.interrupt("the run was interrupted");
    if (!shown || steps % kStepsPerUpdate != 0) continue;
    const std::vector<StepSpan>& spans = simulation.steps();
    fmt::print(
        stderr, "\r\x1b[K{:8.1f} s  {}", simulation.time(),
        spans.empty() ? "" : fmt::format("{}: {} (line {})", spans.back().robot, spans.back().name, spans.back().line));
  }
  if (shown) fmt::print(stderr, "\r\x1b[K");
}

ReportPicture reportPicture() {
#if WORKCELL_GRAPHICS
  return prepareRecordingJpeg();
#else
  return {};
#endif
}

Summary simulateAndPrint(const RunArguments& arguments, const std::vector<SampleSink*>& sinks) {
  const double rate = logRateOf(arguments);
  Scene scene = arguments.scene.load(arguments.out ? Visuals::Read : Visuals::Skip);
  catchInterrupts();
  Simulation simulation(std::move(scene), sinks, rate);
  stepWithProgress(simulation);

  Summary summary = simulation.summary();
  printWarnings(summary.warnings);
  const Scene& ran = simulation.cell().scene();
  if (arguments.json) {
    fmt::print("{}", summaryJson(summary));
    if (summary.failure)
      fmt::print(stderr, "failed: {}\n", describe({ran.file, summary.failure->line}, summary.failure->message));
  } else {
    printRunTable(ran.name, summary);
  }
  return summary;
}

int runScene(const RunArguments& arguments) {
  std::optional<RunFolder> folder;
  std::vector<SampleSink*> sinks;
  if (arguments.out) sinks.push_back(&folder.emplace(*arguments.out));
  const ReportPicture picture = folder && !arguments.noPicture ? reportPicture() : ReportPicture();
  const Summary summary = simulateAndPrint(arguments, sinks);
  if (folder) {
    folder->finish(summary);
    writeRunReport(*arguments.out, picture, sceneAsRun);
    if (!arguments.json) fmt::print("\nWrote {}\n", (Path(*arguments.out) / "").string());
  }
  return summary.passed ? kExitPassed : kExitFailed;
}

}  // namespace

Command runCommand() {
  const auto arguments = std::make_shared<RunArguments>();
  return {"run", "Run a scene without a window", "workcell run pick-and-place --set objects.block.mass=2 --out out",
          arguments->scene.with(
              {{"--out", &arguments->out, "Write the summary, log, recording and report here", "DIR"},
               {"--no-picture", &arguments->noPicture, "Leave the picture out of the report, which saves time"},
               {"--rate", &arguments->rate, "Rows a second in the log (default 100)", "HZ"},
               {"--json", &arguments->json, "Print summary.json instead of the table"}}),
          [arguments] { return runScene(*arguments); }};
}

}  // namespace workcell
