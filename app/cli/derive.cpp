#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "cli/terminal.hpp"
#include "core/text.hpp"
#include "derive/writers.hpp"

namespace workcell {
namespace {

struct DeriveArguments : RobotOptions {
  std::optional<std::string> what, out, gravity, convention, tolerance;
};

struct DerivationFormat {
  std::string_view ending;
  std::string (*write)(const Derivation&);
  bool isDocument;
};

constexpr std::array<DerivationFormat, 4> kDerivationFormats{{{".txt", derivationText, true},
                                                              {".tex", derivationLatex, true},
                                                              {".py", sympySource, false},
                                                              {".m", matlabSource, false}}};

const DerivationFormat& derivationFormat(const std::optional<std::string>& file) {
  for (const DerivationFormat& format : kDerivationFormats) {
    if (!file || hasEnding(*file, format.ending)) return format;
  }
  throw InputError({"--out"}, fmt::format("'{}' must end in .tex, .py, .m or .txt", *file));
}

std::array<Formula, 3> parseGravity(const std::string& text) {
  const std::vector<std::string> parts = split(text, ',');
  if (parts.size() != 3) throw InputError("expected three values with commas between them, as in 0,-g,0");
  std::array<Formula, 3> gravity;
  for (size_t i = 0; i < 3; ++i) {
    gravity[i] = isFormula(parts[i]) ? parseFormula(parts[i], Dimension::Acceleration)
                                     : Formula::of(parseQuantity(parts[i], Dimension::Acceleration));
  }
  return gravity;
}

int runDerive(const DeriveArguments& arguments) {
  const DerivationFormat& format = derivationFormat(arguments.out);
  DeriveOptions options{
      .tip = arguments.tipName, .load = arguments.loadOptions(), .modifiedDh = isModifiedDh(arguments.convention)};
  if (arguments.what) options.parts = locatingErrors({"--what"}, [&] { return parseDerivedParts(*arguments.what); });
  if (arguments.gravity)
    options.gravity = locatingErrors({"--gravity"}, [&] { return parseGravity(*arguments.gravity); });
  if (format.isDocument) options.tolerance = kDocumentTolerance;
  if (arguments.tolerance) options.tolerance = parseSquareTolerance(*arguments.tolerance);

  const Derivation derivation = derive(arguments.robot, options);
  const std::string text = format.write(derivation);
  if (arguments.out) {
    printWarnings(derivation.warnings);
    writeFile(*arguments.out, text);
  }
  if (arguments.json) {
    printJson({{"format", 1},
               {"joints", derivation.joints},
               {"tip", derivation.links[derivation.tip].name},
               {"terms", derivation.termCount},
               {arguments.out ? "file" : "text", arguments.out.value_or(text)},
               {"warnings", derivation.warnings}});
  } else if (arguments.out) {
    fmt::print("Wrote {}: {} terms\n", *arguments.out, derivation.termCount);
  } else {
    fmt::print("{}", text);
  }
  return kExitPassed;
}

}  // namespace

Command deriveCommand() {
  const auto arguments = std::make_shared<DeriveArguments>();
  return {
      "derive", "Transforms, Jacobians and the equations of motion, in symbols",
      "workcell derive ur20 --what dh,transforms,jacobian --out ur20.tex",
      arguments->with(
          {{"--what", &arguments->what, "What to derive, from: " + join(kDerivedPartNames) + "; default all", "A,B"},
           {"--out", &arguments->out,
            "The file to write: .tex, .py for SymPy, .m for MATLAB or .txt; default the terminal", "FILE"},
           {"--gravity", &arguments->gravity, "Gravity in the base's axes, as numbers or symbols; default 0,0,-9.81",
            "X,Y,Z"},
           {"--dh", &arguments->convention, kDhConventionHelp, "KIND"},
           {"--tolerance", &arguments->tolerance,
            "An angle this near to a right angle is taken for one; default 1e-9 for source, and 2e-5 for text and "
            "LaTeX",
            "ANGLE"}}),
      [arguments] { return runDerive(*arguments); }};
}

}  // namespace workcell
