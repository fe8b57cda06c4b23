#pragma once

#include "formats/dh/formula.hpp"
#include "formats/yaml/yaml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// The entries of a row that may be written with symbols.
enum class DhEntry { Mass, D, A, ComX, ComY, ComZ, Ixx, Iyy, Izz, Ixy, Ixz, Iyz };

struct DhRow {
  Joint joint;  ///< its name, type and limits
  double theta = 0;
  double d = 0;
  double a = 0;
  double alpha = 0;
  std::optional<double> mass;
  std::optional<Vec3> com;              ///< in the row's own frame
  std::optional<Mat3> tensor;           ///< about the centre of mass
  std::map<DhEntry, Formula> formulas;  ///< of the entries with symbols, whose numbers above are at the table's values
};

struct DhTable {
  std::string name;
  bool modified = false;  ///< Craig's convention: a row's alpha and a are those of the link before
  std::vector<DhRow> rows;
  std::vector<double> home;
  std::map<std::string, double> values;                    ///< of symbols
  std::vector<std::pair<std::string, Location>> unvalued;  ///< each use of a symbol that has none
};

/// A row's frame in the one before it, with its joint at 0.
Pose rowPose(const DhRow& row, bool modified);

/// Throws InputError.
DhTable readDhTable(const YamlNode& document, Warnings& warnings);

}  // namespace workcell
