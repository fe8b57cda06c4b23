#include <fmt/format.h>

#include <deque>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/identify_output.hpp"
#include "cli/log_options.hpp"
#include "cli/terminal.hpp"
#include "core/text.hpp"
#include "formats/drivetrain_file.hpp"

namespace workcell {
namespace {

struct IdentifyOptions : RobotOptions {
  std::vector<std::string> logs;
  std::vector<std::string> validation;
  std::string out;
  std::optional<std::string> plot;
  LogOptions reading;

  std::string plotFile() const { return plot.value_or(Path(out).replace_extension(".svg").string()); }
};

void checkIdentifyFiles(const IdentifyOptions& options) {
  if (!hasEnding(options.plotFile(), ".svg")) throw InputError({"--plot"}, "a plot is an .svg file");
  if (!hasEnding(options.out, ".yaml") && !hasEnding(options.out, ".yml"))
    throw InputError({"--out"}, "a drive train is a .yaml file");
  std::vector<std::string> inputs = options.logs;
  inputs.insert(inputs.end(), options.validation.begin(), options.validation.end());
  inputs.push_back(options.robot);
  refuseToOverwrite(options.out, inputs);
  refuseToOverwrite(options.plotFile(), inputs);
}

/// Its torques would then be no test of the fit.
bool validatesOnFittedLog(const IdentifyOptions& options) {
  return std::ranges::any_of(options.validation, [&](const std::string& other) {
    std::error_code absent;
    return std::ranges::any_of(options.logs,
                               [&](const std::string& log) { return std::filesystem::equivalent(log, other, absent); });
  });
}

std::string fittedDrivetrainText(const IdentifyOptions& options, const IdentifyResult& result, const Warnings& doubts) {
  std::vector<std::string> comments{
      fmt::format("The drive train of '{}', fitted by 'workcell identify' to {}.", result.robot.description().name,
                  join(options.logs)),
      fmt::format("Its error on rows left out of the fit is {:.1f}%. Numbers are in SI units, at the joints.",
                  100 * result.comparison.after.value())};
  comments.insert(comments.end(), doubts.begin(), doubts.end());
  std::vector<int> joints;
  for (const JointFit& fit : result.identification.joints) {
    if (fit.isExcited) joints.push_back(fit.coordinate);
  }
  return drivetrainText(result.robot, result.identification.fitted, joints, comments);
}

int runIdentify(const IdentifyOptions& options) {
  checkIdentifyFiles(options);
  const Robot robot = options.load();
  const int tip = options.tip(robot);
  Warnings warnings;
  std::deque<JointLog> logs;
  std::deque<LoggedMotion> motions;
  const auto spansOf = [&](const std::vector<std::string>& files) {
    LogSpans spans;
    for (const std::string& file : files) {
      logs.push_back(options.reading.read(file, robot, tip, /*torques=*/true, warnings));
      const LogSpans own = usableSpans(motions.emplace_back(logs.back(), robot.home(), options.reading.cutoff()));
      if (own.empty()) throw InputError({file}, "it has too few rows without a break; record a few seconds of motion");
      spans.insert(spans.end(), own.begin(), own.end());
    }
    return spans;
  };
  LogSpans fitted = spansOf(options.logs);
  const bool reused = validatesOnFittedLog(options);
  if (reused)
    warnings.emplace_back("--validate names a log that is fitted, so a quarter of the rows is left out instead");
  const LogSpans leftOut = options.validation.empty() || reused ? holdOut(fitted) : spansOf(options.validation);
  printWarnings(warnings);

  IdentifyResult result{robot, locatingErrors({join(options.logs)}, [&] { return identify(robot, tip, fitted); })};
  result.comparison = compareTorques(robot, result.identification.fitted, leftOut);
  result.rowsFitted = countRows(fitted);
  result.rowsLeftOut = countRows(leftOut);
  result.cutoff = std::ranges::min_element(motions, {}, &LoggedMotion::cutoff)->cutoff();
  const Warnings doubts = doubtsAbout(result);
  printWarnings(doubts);
  writeFile(options.out, fittedDrivetrainText(options, result, doubts));
  writeFile(options.plotFile(), identificationSvg(result));
  if (!options.json) {
    printIdentification(result);
    fmt::print("\nWrote {} and {}\n", options.out, options.plotFile());
    return kExitPassed;
  }
  warnings.insert(warnings.begin(), robot.description().warnings.begin(), robot.description().warnings.end());
  warnings.insert(warnings.end(), doubts.begin(), doubts.end());
  nlohmann::ordered_json json = identificationJson(result);
  json["plot"] = options.plotFile();
  json["warnings"] = warnings;
  printJson(json);
  return kExitPassed;
}

}  // namespace

Command identifyCommand() {
  const auto options = std::make_shared<IdentifyOptions>();
  return {
      "identify", "Fit friction, rotors and a payload to a log of a real robot",
      "workcell identify ur20 --log moves.csv --validate other.csv --out drive.yaml",
      options->with(options->reading.after(
          {{"--log", &options->logs, "Tables with time, joint positions and torques", "CSV...", true},
           {"--validate", &options->validation, "Logs to test the fit on; by default a quarter of the rows", "CSV..."},
           {"--out", &options->out, "The drive train to write", "FILE.yaml", true},
           {"--plot", &options->plot, "Where to plot measured against modelled torque; by default beside --out",
            "FILE.svg"}})),
      [options] { return runIdentify(*options); }};
}

}  // namespace workcell
