#include "formats/sdf/sdf_values.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {

const XmlElement* sdfFind(const XmlElement& parent, std::string_view path) {
  const size_t slash = path.find('/');
  const XmlElement* child = parent.child(path.substr(0, slash));
  return child == nullptr || slash == std::string_view::npos ? child : sdfFind(*child, path.substr(slash + 1));
}

std::string sdfText(const XmlElement& parent, std::string_view path) {
  const XmlElement* element = sdfFind(parent, path);
  return element == nullptr ? "" : std::string(trim(element->text));
}

bool sdfFlag(const XmlElement& parent, std::string_view path) {
  const std::string text = sdfText(parent, path);
  if (text.empty() || text == "0" || text == "1") return text == "1";
  const std::optional<bool> flag = parseFlag(text);
  if (!flag) sdfFind(parent, path)->fail(fmt::format("<{}> is true or false, not '{}'", path, text));
  return *flag;
}

VecX sdfNumbers(const XmlElement& parent, std::string_view path, const VecX& otherwise) {
  const std::vector<std::string> texts = words(sdfText(parent, path));
  if (texts.empty()) return otherwise;
  const XmlElement& element = *sdfFind(parent, path);
  if (std::ssize(texts) != otherwise.size()) {
    element.fail(fmt::format("<{}> takes {} number{} with spaces between them, and has {}", element.name,
                             otherwise.size(), otherwise.size() == 1 ? "" : "s", texts.size()));
  }
  VecX values(otherwise.size());
  for (int i = 0; i < values.size(); ++i) {
    const std::optional<double> value = parseNumber(texts[i]);
    if (!value) element.fail(fmt::format("'{}' in <{}> is not a finite number", texts[i], element.name));
    values[i] = *value;
  }
  return values;
}

double sdfNumber(const XmlElement& parent, std::string_view path, double otherwise) {
  return sdfNumbers(parent, path, VecX::Constant(1, otherwise))[0];
}

Pose sdfPose(const XmlElement& parent) {
  const XmlElement* pose = parent.child("pose");
  if (pose == nullptr) return {};
  if (pose->attribute("rotation_format") == "quat_xyzw") {
    const VecX values = sdfNumbers(parent, "pose", VecX::Unit(7, 6));
    return {locatingErrors(pose->where,
                           [&] {
                             return rotationFromQuaternion({values.data() + 3, 4});
                           }),
            values.head<3>()};
  }
  const std::string degrees = lowerCase(pose->attribute("degrees").value_or(""));
  const VecX values = sdfNumbers(parent, "pose", VecX::Zero(6));
  return poseFromXyzRpy(values.head<3>(), values.tail<3>() * (degrees == "true" || degrees == "1" ? kDegree : 1));
}

}  // namespace workcell
