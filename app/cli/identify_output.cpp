#include "cli/identify_output.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/robot_numbers.hpp"
#include "core/text.hpp"
#include "report/svg_plot.hpp"

namespace workcell {
namespace {

constexpr std::array kLossNames{"friction", "damping", "rotor_inertia"};

std::string errorText(const RelativeError& error) {
  return std::isfinite(error.value()) ? fmt::format("{:.1f}%", 100 * error.value()) : "-";
}

/// Blank for a joint that the rows left out have no torque of.
JointComparison comparisonOf(const IdentifyResult& result, int coordinate) {
  const auto found = std::ranges::find(result.comparison.joints, coordinate, &JointComparison::coordinate);
  return found == result.comparison.joints.end() ? JointComparison{coordinate, {}, {}, NAN, NAN} : *found;
}

std::vector<std::string> looseNames(const JointFit& fit) {
  std::vector<std::string> names;
  for (size_t i = 0; i < kLossNames.size(); ++i) {
    if (fit.isLoose[i]) names.emplace_back(kLossNames[i]);
  }
  return names;
}

std::vector<std::string> unexcitedNames(const IdentifyResult& result) {
  std::vector<std::string> names;
  for (const JointFit& fit : result.identification.joints) {
    if (!fit.isExcited) names.push_back(result.robot.joint(fit.coordinate).name);
  }
  return names;
}

std::vector<const Link*> fittedLinks(const IdentifyResult& result) {
  std::vector<const Link*> links;
  for (size_t i = 0; i < result.robot.links().size(); ++i) {
    const Link& link = result.identification.fitted.robot.links()[i];
    if (link.inertia.mass > 0 && link.inertia.mass != result.robot.links()[i].inertia.mass) links.push_back(&link);
  }
  return links;
}

template <class Part>
Vec3 lossesOf(const Part& part) {
  return {part.friction, part.damping, part.rotorInertia};
}

nlohmann::ordered_json lossesJson(const Vec3& values) {
  return {{kLossNames[0], values[0]}, {kLossNames[1], values[1]}, {kLossNames[2], values[2]}};
}

void printExtras(const IdentifyResult& result) {
  const DrivenRobot& fitted = result.identification.fitted;
  if (const auto& payload = fitted.payload) {
    const Vec3 com = 1000 * payload->inertia.com;
    fmt::print("  payload: {:.3g} kg at ({:.0f}, {:.0f}, {:.0f}) mm in {}\n", payload->inertia.mass, com.x(), com.y(),
               com.z(), result.robot.links()[payload->link].name);
  } else {
    fmt::print("  payload: none found\n");
  }
  std::vector<std::string> links;
  for (const Link* link : fittedLinks(result))
    links.push_back(fmt::format("{} {:.3g} kg", link->name, link->inertia.mass));
  if (!links.empty()) fmt::print("  in place of estimated masses: {}\n", join(links));
  std::vector<std::string> offsets;
  for (const JointFit& fit : result.identification.joints)
    offsets.push_back(decimalText(fitted.torqueOffsets[fit.coordinate], 2));
  if (!fitted.torqueOffsets.isZero(0)) fmt::print("  the log's torques are offset by {}\n", join(offsets));
}

}  // namespace

Warnings doubtsAbout(const IdentifyResult& result) {
  constexpr double kPoorJoint = 0.6;
  constexpr double kPoorFit = 0.3;
  Warnings doubts;
  if (const auto names = unexcitedNames(result); !names.empty())
    doubts.push_back(join(names) + ": not excited by the log, so not fitted; record a motion in which each moves");
  std::vector<std::string> poor;
  for (const JointFit& fit : result.identification.joints) {
    const std::string& name = result.robot.joint(fit.coordinate).name;
    if (const auto loose = looseNames(fit); !loose.empty()) {
      doubts.push_back(fmt::format(
          "{}: poorly excited, so its {} may be far off; record faster moves at several speeds", name, join(loose)));
    }
    if (fit.isExcited && comparisonOf(result, fit.coordinate).after.value() > kPoorJoint) poor.push_back(name);
  }
  if (!poor.empty() || result.comparison.after.value() > kPoorFit) {
    doubts.push_back(
        fmt::format("the fit explains little of {}; check that the log's angles have the model's zeros, directions and "
                    "units, that its torques are at the joints, and that the robot stands upright and touches nothing",
                    poor.empty() ? "the torques" : "the torque of " + join(poor)));
  }
  return doubts;
}

void printIdentification(const IdentifyResult& result) {
  const TorqueComparison& comparison = result.comparison;
  fmt::print("Fitted to {} rows, filtered at {:.3g} Hz\n", result.rowsFitted, result.cutoff);
  fmt::print("Error on {} rows left out of the fit: {} before, {} after ({} against unfiltered torques)\n\n",
             result.rowsLeftOut, errorText(comparison.before), errorText(comparison.after),
             errorText(comparison.unfiltered));
  Table table = {{"joint", "friction", "damping", "rotor inertia", "before", "after", "peak measured", "modelled"}};
  const auto number = [](double value, bool loose = false) {
    return decimalText(value, value < 1 ? 4 : 2) + (loose ? "?" : "");
  };
  for (const JointFit& fit : result.identification.joints) {
    const Joint& joint = result.identification.fitted.robot.joint(fit.coordinate);
    const JointComparison own = comparisonOf(result, fit.coordinate);
    std::vector<std::string>& row = table.emplace_back(1, joint.name);
    for (int i = 0; i < 3; ++i) row.push_back(fit.isExcited ? number(lossesOf(joint)[i], fit.isLoose[i]) : "-");
    row.insert(row.end(), {errorText(own.before), errorText(own.after), decimalText(own.measuredPeak, 2),
                           decimalText(own.modelledPeak, 2)});
    if (const auto& coupling = joint.coupling) {
      table.push_back({fmt::format("  {} {}", coupling->ratio > 0 ? '+' : '-', coupling->joint),
                       number(coupling->friction), number(coupling->damping), number(coupling->rotorInertia)});
    }
  }
  printTable(table);
  printExtras(result);
}

nlohmann::ordered_json identificationJson(const IdentifyResult& result) {
  using Json = nlohmann::ordered_json;
  const DrivenRobot& fitted = result.identification.fitted;
  Json joints = Json::array();
  for (const JointFit& fit : result.identification.joints) {
    const Joint& joint = fitted.robot.joint(fit.coordinate);
    const JointComparison own = comparisonOf(result, fit.coordinate);
    Json coupling;
    if (joint.coupling) {
      coupling = {{"joint", joint.coupling->joint}, {"ratio", joint.coupling->ratio}};
      coupling.update(lossesJson(lossesOf(*joint.coupling)));
    }
    Json entry = {{"name", joint.name}, {"excited", fit.isExcited}};
    entry.update(lossesJson(lossesOf(joint)));
    entry.update(Json{{"standard_errors", fit.isExcited ? lossesJson(fit.standardErrors) : Json()},
                      {"uncertain", looseNames(fit)},
                      {"coupling", coupling},
                      {"torque_offset", fitted.torqueOffsets[fit.coordinate]},
                      {"error_before", own.before.value()},
                      {"error_after", own.after.value()},
                      {"peak_measured", own.measuredPeak},
                      {"peak_modelled", own.modelledPeak}});
    joints.push_back(entry);
  }
  Json payload;
  if (const auto& load = fitted.payload) {
    payload = {{"link", result.robot.links()[load->link].name},
               {"mass", load->inertia.mass},
               {"com", vectorJson(load->inertia.com)}};
  }
  Json links = Json::object();
  for (const Link* link : fittedLinks(result))
    links[link->name] = {{"mass", link->inertia.mass}, {"com", vectorJson(link->inertia.com)}};
  return {{"format", 1},
          {"error_before", result.comparison.before.value()},
          {"error_after", result.comparison.after.value()},
          {"error_unfiltered", result.comparison.unfiltered.value()},
          {"rows_fitted", result.rowsFitted},
          {"rows_left_out", result.rowsLeftOut},
          {"cutoff", result.cutoff},
          {"joints", joints},
          {"unexcited", unexcitedNames(result)},
          {"payload", payload},
          {"links", links}};
}

std::string identificationSvg(const IdentifyResult& result) {
  constexpr double kWidth = 1000;
  const std::string title =
      fmt::format("{}: measured and modelled torque, on rows left out of the fit", result.robot.description().name);
  std::vector<SvgPiece> pieces = {{svgText({48, 26}, title, "font-size='16' font-weight='600'"), {kWidth, 36}}};
  for (const JointComparison& own : result.comparison.joints) {
    const Joint& joint = result.robot.joint(own.coordinate);
    const Chart chart{.title = withUnit(joint.name, effortUnit(joint.slides())),
                      .xLabel = "time of those rows, end to end, s",
                      .x = Interval{0, std::max(own.measuredLine.back().x(), 1e-3)},
                      .series = {{"measured", own.measuredLine, "#1c232b"},
                                 {"before: " + errorText(own.before) + " off", own.beforeLine, chartColor(1)},
                                 {"fitted: " + errorText(own.after) + " off", own.afterLine, chartColor(0)}}};
    pieces.push_back(drawChart(chart, kWidth, 140));
  }
  return svgDocument(pieces, title);
}

}  // namespace workcell
