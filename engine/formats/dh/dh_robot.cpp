#include "formats/dh/dh_robot.hpp"

#include <fmt/format.h>

#include "core/files.hpp"
#include "formats/dh/link_shapes.hpp"
#include "formats/estimates.hpp"

namespace workcell {
namespace {

int linkOfRow(size_t row) { return static_cast<int>(2 * row + 1); }

/// Adds a row's two links, and the corner where its two offsets meet.
void addDhRow(const DhTable& table, size_t index, RobotDescription& robot, std::vector<Vec3>& corners) {
  const DhRow& row = table.rows[index];
  const std::string frameName = index + 1 == table.rows.size() ? "tool0" : fmt::format("frame{}", index + 1);
  Link link{.name = fmt::format("link{}", index + 1), .parent = linkOfRow(index) - 1, .joint = row.joint};
  Link frame{.name = frameName, .parent = linkOfRow(index), .joint = {.name = link.name + "-" + frameName}};
  // A joint's own motion commutes with theta and d, so it can come before or after them.
  (table.modified ? link : frame).joint.origin = rowPose(row, table.modified);
  corners.insert(corners.end(), {Vec3(table.modified ? row.a : 0, 0, 0), Vec3(0, 0, table.modified ? 0 : row.d)});
  robot.links.insert(robot.links.end(), {link, frame});
}

void setDhInertias(const DhTable& table, RobotDescription& robot) {
  const Robot merged(robot);
  std::vector<double> givenMass(merged.bodyCount());
  for (size_t i = 0; i < table.rows.size(); ++i)
    givenMass[merged.placement(linkOfRow(i)).body] += table.rows[i].mass.value_or(0);
  std::vector<std::string> noMass;
  std::vector<std::string> noCentre;
  std::vector<std::string> noTensor;
  for (size_t i = 0; i < table.rows.size(); ++i) {
    const DhRow& row = table.rows[i];
    Link& link = robot.links[linkOfRow(i)];
    const Placement& place = merged.placement(linkOfRow(i));
    const int carrier = merged.bodies()[place.body].link;
    const Inertia solid =
        place.X_BL.inverse() * merged.placement(carrier).X_BL * unitDensityInertia(robot.links[carrier].visuals);
    if (row.mass > 0.0) {
      const Pose& X_LF = robot.links[linkOfRow(i) + 1].joint.origin;
      link.inertia = X_LF * Inertia{*row.mass, row.com.value_or(Vec3::Zero()), row.tensor.value_or(Mat3::Zero())};
      // The shapes are those of the whole body; a fixed row's mass is a lump at its own frame.
      if (!row.com && row.joint.moves()) link.inertia.com = solid.com;
      if (!row.tensor && row.joint.moves()) link.inertia.tensor = *row.mass / solid.mass * solid.tensor;
      if (place.body > 0 && !row.com) noCentre.push_back(link.name);
      if (place.body > 0 && !row.tensor) noTensor.push_back(link.name);
    } else if (row.joint.moves() && givenMass[place.body] == 0) {
      // A mass of zero is meant, but physics needs some: a thousandth of the estimate.
      link.inertia = kEstimatedDensity * (row.mass ? 1e-3 : 1) * solid;
      noMass.push_back(fmt::format("{} ({:.4g} kg)", link.name, link.inertia.mass));
    }
  }
  noteEstimate(robot, noMass, "no mass is given, so it is estimated from the link's length");
  noteEstimate(robot, noCentre, "no centre of mass is given, so it is estimated");
  noteEstimate(robot, noTensor, "no inertia tensor is given, so it is estimated, which changes no static torque");
}

}  // namespace

RobotDescription robotFromDh(const DhTable& table, const std::string& file) {
  if (!table.unvalued.empty()) {
    const auto& [symbol, where] = table.unvalued.front();
    throw InputError(where, fmt::format("'{0}' is not a finite number, and only 'derive' takes a symbol that has no "
                                        "value; write its number, or 'values: {{{0}: NUMBER}}' in a .dh.yaml",
                                        symbol));
  }
  const std::string fileName = Path(file).filename().string();
  RobotDescription robot{.name = table.name.empty() ? fileName.substr(0, fileName.find('.')) : table.name,
                         .file = file,
                         .links = {{.name = "base_link"}},
                         .kind = "arm",
                         .home = table.home};
  std::vector<Vec3> corners{Vec3::Zero()};
  for (size_t i = 0; i < table.rows.size(); ++i) addDhRow(table, i, robot, corners);
  completeLimits(robot);
  addLinkShapes(robot, corners);
  setDhInertias(table, robot);
  repairTensors(robot);
  return robot;
}

}  // namespace workcell
