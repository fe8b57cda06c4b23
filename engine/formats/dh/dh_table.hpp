#pragma once

#include "formats/yaml/yaml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

struct DhRow {
  Joint joint;  ///< its name, type and limits
  double theta = 0;
  double d = 0;
  double a = 0;
  double alpha = 0;
  std::optional<double> mass;
  std::optional<Vec3> com;     ///< in the row's own frame
  std::optional<Mat3> tensor;  ///< about the centre of mass
};

struct DhTable {
  std::string name;
  bool modified = false;  ///< Craig's convention: a row's alpha and a are those of the link before
  std::vector<DhRow> rows;
  std::vector<double> home;
};

/// Throws InputError.
DhTable readDhTable(const YamlNode& document, Warnings& warnings);

}  // namespace workcell
