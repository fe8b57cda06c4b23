#include "gui/editor/typed_angles.hpp"

#include <fmt/format.h>
#include "core/text.hpp"
#include "scene_file/declarations.hpp"

namespace workcell {
namespace {

/// Is given a number, and what follows "deg" in its unit.
using AngleVisitor = std::function<void(YamlNode& number, const std::string& per)>;

void visitNumbers(YamlNode& value, const std::string& per, const AngleVisitor& visit) {
  if (value.isScalar()) visit(value, per);
  for (YamlNode& item : value.items) visitNumbers(item, per, visit);
}

void visitJointValues(const RobotSpec& spec, const std::string& key, YamlNode& value, const AngleVisitor& visit) {
  const bool isPosition = key == "joints" || key == "start" || key == "fingers";
  if (!isPosition && !key.ends_with("speed") && !key.ends_with("acceleration")) return;
  const std::string per = isPosition ? "" : key.ends_with("speed") ? "/s" : "/s^2";
  const std::vector<int>& joints = key == "fingers" ? spec.fingerJoints : spec.armJoints;
  if (value.isScalar() && !joints.empty() && !spec.robot->joint(joints[0]).slides()) visit(value, per);
  const std::vector<std::string> names = spec.robot->jointNames();
  for (size_t i = 0; i < value.items.size(); ++i) {
    const size_t joint = value.isMap() ? std::ranges::find(names, value.items[i].key) - names.begin()
                         : value.items.size() <= joints.size() ? joints[i]
                                                               : i;
    if (joint < names.size() && !spec.robot->joint(static_cast<int>(joint)).slides())
      visitNumbers(value.items[i], per, visit);
  }
}

void visitAngles(const Document& document, const YamlNode& root, const YamlPath& path, YamlNode& value,
                 const AngleVisitor& visit) {
  const Declared* declared = path.empty() ? nullptr : declaredAt(root, path);
  if (declared == nullptr) return;
  const Declared* around = declaredAt(root, parentOf(path));
  if (around != nullptr && around->kind == Declared::Kind::Vector) declared = around;
  if (declared->record != nullptr && declared->record->shorthand && !value.isMap())
    declared = declared->record->fields.data();
  if (declared->dimension == Dimension::Angle) return visitNumbers(value, "", visit);
  if (declared->dimension == Dimension::AngularSpeed) return visitNumbers(value, "/s", visit);
  if (declared->dimension == Dimension::AngularAcceleration) return visitNumbers(value, "/s^2", visit);
  if (declared->kind != Declared::Kind::Joints) return;
  const RobotSpec* robot = path[0] == "routines" ? document.activeRobot() : document.scene->findRobot(path.at(1));
  if (robot != nullptr) visitJointValues(*robot, declared->key, value, visit);
}

}  // namespace

YamlNode bareAnglesAsDegrees(const Document& document, const YamlNode& root, const YamlPath& path, YamlNode value) {
  visitAngles(document, root, path, value, [](YamlNode& number, const std::string& per) {
    if (const size_t sign = number.text.find("°");
        sign != std::string::npos && parseNumber(number.text.substr(0, sign)))
      number.text.resize(sign);
    if (parseNumber(number.text).value_or(0) != 0) number.text += " deg" + per;
  });
  return value;
}

YamlNode anglesInDegrees(const Document& document, const YamlNode& root, const YamlPath& path, YamlNode value) {
  visitAngles(document, root, path, value, [](YamlNode& number, const std::string& per) {
    const std::optional<double> radians = parseNumber(number.text);
    if (radians.value_or(0) != 0) number.text = fmt::format("{}°{}", std::round(1000 * *radians / kDegree) / 1000, per);
    if (const size_t unit = number.text.find(" deg");
        unit != std::string::npos && parseNumber(number.text.substr(0, unit)))
      number.text.replace(unit, 4, "°");
  });
  return value;
}

}  // namespace workcell
