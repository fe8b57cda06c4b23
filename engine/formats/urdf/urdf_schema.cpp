#include "formats/urdf/urdf_schema.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/math.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

struct AttributeRule {
  std::string name;
  size_t numbers = 1;              ///< 0 for text
  const char* fallback = nullptr;  ///< null if it is required
};

struct ElementRule {
  std::vector<AttributeRule> attributes;
  std::vector<std::string> children;
};

const std::map<std::string, ElementRule>& urdfRules() {
  static const std::map<std::string, ElementRule> rules{
      {"link", {{{"name", 0}}, {"inertial", "visual", "collision"}}},
      {"inertial", {{}, {"origin", "mass", "inertia"}}},
      {"mass", {{{"value"}}}},
      {"inertia", {{{"ixx"}, {"iyy"}, {"izz"}, {"ixy", 1, "0"}, {"ixz", 1, "0"}, {"iyz", 1, "0"}}}},
      {"origin", {{{"xyz", 3, "0 0 0"}, {"rpy", 3, "0 0 0"}}}},
      {"visual", {{}, {"origin", "geometry", "material"}}},
      {"collision", {{}, {"origin", "geometry"}}},
      {"geometry", {{}, {"box", "cylinder", "capsule", "sphere", "mesh"}}},
      {"box", {{{"size", 3}}}},
      {"cylinder", {{{"radius"}, {"length"}}}},
      {"capsule", {{{"radius"}, {"length"}}}},
      {"sphere", {{{"radius"}}}},
      {"mesh", {{{"filename", 0}, {"scale", 3, "1 1 1"}}}},
      {"material", {{{"name", 0, ""}}, {"color", "texture"}}},
      {"color", {{{"rgba", 4}}}},
      {"texture", {{{"filename", 0, ""}}}},
      {"joint", {{{"name", 0}, {"type", 0}}, {"origin", "parent", "child", "axis", "limit", "dynamics", "mimic"}}},
      {"parent", {{{"link", 0}}}},
      {"child", {{{"link", 0}}}},
      {"axis", {{{"xyz", 3, "1 0 0"}}}},
      {"limit",
       {{{"lower", 1, "0"},
         {"upper", 1, "0"},
         {"effort", 1, "0"},
         {"velocity", 1, "0"},
         {"acceleration", 1, "0"},
         {"deceleration", 1, "0"},
         {"jerk", 1, "0"}}}},
      {"dynamics", {{{"damping", 1, "0"}, {"friction", 1, "0"}}}},
      {"mimic", {{{"joint", 0}, {"multiplier", 1, "1"}, {"offset", 1, "0"}}}},
  };
  return rules;
}

/// URDF lets anyone add elements and attributes, so only a near miss of a known name is worth a warning.
void warnIfMisspelt(const XmlElement& element, const std::string& word, const std::vector<std::string>& known,
                    Warnings& warnings) {
  if (word == element.name && word.starts_with("xacro:"))
    return warnings.push_back(
        describe(element.where, fmt::format("<{}> is left over from xacro, and is ignored", word)));
  if (known.empty() || std::ranges::count(known, word) > 0) return;
  const std::string hint = suggestion(word, known);
  if (hint.ends_with('?')) warnings.push_back(describe(element.where, fmt::format("'{}' is ignored{}", word, hint)));
}

std::string normalizedAttribute(const XmlElement& element, const AttributeRule& rule) {
  const auto written = element.attribute(rule.name);
  if (rule.fallback != nullptr && (!written || trim(*written).empty())) return rule.fallback;
  if (rule.numbers == 0) return element.required(rule.name);
  const bool isRating = element.name == "limit" && rule.name != "lower" && rule.name != "upper";
  if (isRating && (lowerCase(trim(*written)) == "inf" || lowerCase(trim(*written)) == "infinity")) return rule.fallback;
  std::vector<double> values = numbersOf(element, rule.name);
  if (rule.name == "rgba" && values.size() == 3) values.push_back(1);
  if (rule.name == "scale" && values.size() == 1) values = {values[0], values[0], values[0]};
  if (values.size() != rule.numbers) {
    element.fail(fmt::format("'{}' of <{}> needs {} number{}, but it is \"{}\"", rule.name, element.name, rule.numbers,
                             rule.numbers == 1 ? "" : "s", *written));
  }
  return fmt::format("{}", fmt::join(values, " "));
}

/// `quat_xyzw` came with URDF 1.1.
void addQuaternion(const XmlElement& origin, XmlElement& normalized, Warnings& warnings) {
  constexpr double kRounding = 0.01;
  if (origin.attribute("rpy")) origin.fail("an <origin> has 'rpy' or 'quat_xyzw', not both");
  normalized.set(kQuaternionKey, normalizedAttribute(origin, {"quat_xyzw", 4}));
  const double length = Eigen::Vector4d(numbersOf(normalized, kQuaternionKey).data()).norm();
  if (length < 1e-9) origin.fail("'quat_xyzw' is zero, which is no rotation; \"0 0 0 1\" leaves a frame unturned");
  if (std::abs(length - 1) > kRounding)
    warnings.push_back(
        describe(origin.where, fmt::format("'quat_xyzw' has length {:.3g}, and is scaled to 1", length)));
}

XmlElement normalizedElement(const XmlElement& element, Warnings& warnings) {
  const ElementRule& rule = urdfRules().at(element.name);
  XmlElement result{.name = element.name, .where = element.where};
  std::vector<std::string> absent;
  for (const AttributeRule& attribute : rule.attributes) {
    result.set(attribute.name, normalizedAttribute(element, attribute));
    if (!element.attribute(attribute.name)) absent.push_back(attribute.name);
  }
  if (element.name == "origin") absent.emplace_back("quat_xyzw");
  if (element.name == "origin" && element.attribute("quat_xyzw")) addQuaternion(element, result, warnings);
  for (const auto& [key, value] : element.attributes) {
    if (element.name == "origin" && key == kQuaternionKey) {
      warnings.push_back(describe(element.where, fmt::format("'{}' is ignored; did you mean 'quat_xyzw'?", key)));
    } else if (!result.attribute(key))
      warnIfMisspelt(element, key, absent, warnings);
  }
  for (const XmlElement& child : element.children) {
    const bool repeatable = child.name == "visual" || child.name == "collision";
    if (std::ranges::count(rule.children, child.name) == 0) {
      warnIfMisspelt(child, child.name, rule.children, warnings);
    } else if (!repeatable && result.child(child.name) != nullptr) {
      warnings.push_back(describe(child.where, fmt::format("this second <{}> is ignored", child.name)));
    } else {
      result.children.push_back(normalizedElement(child, warnings));
    }
  }
  if (result.name == "geometry" && result.children.size() > 1) element.fail("a <geometry> holds only one shape");
  return result;
}

void ensureChild(XmlElement& parent, XmlElement child) {
  child.where = parent.where;
  Warnings none;
  if (parent.child(child.name) == nullptr) parent.children.push_back(normalizedElement(child, none));
}

void completeJoint(XmlElement& joint, Warnings& warnings) {
  const std::vector<std::string> types{"revolute", "continuous", "prismatic", "fixed", "floating", "planar"};
  const std::string type = joint.required("type");
  if (std::ranges::count(types, type) == 0) joint.fail("unknown joint type '" + type + "'" + suggestion(type, types));
  if (type == "floating" || type == "planar") {
    warnings.push_back(
        describe(joint.where, fmt::format("the {} joint '{}' is held fixed", type, joint.required("name"))));
    joint.set("type", "fixed");
  }
  if (type != "continuous") ensureChild(joint, {"limit"});
  ensureChild(joint, {"dynamics"});
  ensureChild(joint, {"axis"});
}

void completeShape(XmlElement& shape) {
  for (const auto& [key, value] : shape.attributes) {
    if (shape.name != "mesh" && std::ranges::min(numbersOf(shape, key)) < 0) {
      shape.fail(fmt::format("'{}' of <{}> is negative", key, shape.name));
    }
  }
  if (shape.name != "capsule") return;
  shape.name = "cylinder";
  shape.set(kCapsuleKey, "1");
}

void completeColor(XmlElement& color) {
  std::vector<double> rgba = numbersOf(color, "rgba");
  const bool inBytes = std::ranges::max(rgba) > 2;
  for (size_t i = 0; i < rgba.size(); ++i) {
    if (inBytes && (i < 3 || rgba[i] > 1)) rgba[i] /= 255;
    rgba[i] = std::clamp(rgba[i], 0.0, 1.0);
  }
  color.set("rgba", fmt::format("{}", fmt::join(rgba, " ")));
}

using NamedMaterials = std::map<std::string, XmlElement>;

void collectMaterials(const XmlElement& parent, NamedMaterials& materials, Warnings& warnings) {
  for (const XmlElement* material : parent.all("material")) {
    if (material->children.empty()) continue;
    materials.emplace(material->attribute("name").value_or(""), normalizedElement(*material, warnings));
  }
}

/// A material's own colour wins over that of its name, since CAD exporters give many colours one name.
void completeMaterial(XmlElement& visual, const NamedMaterials& materials) {
  XmlElement* material = visual.child("material");
  if (material == nullptr) return;
  const auto named = materials.find(material->required("name"));
  if (material->children.empty() && named != materials.end()) *material = named->second;
  if (material->children.empty()) {
    std::erase_if(visual.children, [](const XmlElement& child) { return child.name == "material"; });
    return;
  }
  material->set("name", "");
  ensureChild(*material, {"color", {{"rgba", "1 1 1 1"}}});
  completeColor(*material->child("color"));
}

void completeLink(XmlElement& link, const NamedMaterials& materials, Warnings& warnings) {
  std::erase_if(link.children, [&](const XmlElement& part) {
    const XmlElement* geometry = part.child("geometry");
    if (part.name == "inertial" || (geometry != nullptr && !geometry->children.empty())) return false;
    warnings.push_back(
        describe(part.where, fmt::format("this <{}> is ignored: it has no box, cylinder, sphere or mesh", part.name)));
    return true;
  });
  for (XmlElement& part : link.children) {
    if (part.name == "inertial") {
      ensureChild(part, {"mass", {{"value", "0"}}});
      ensureChild(part, {"inertia", {{"ixx", "0"}, {"iyy", "0"}, {"izz", "0"}}});
    } else {
      completeShape(part.child("geometry")->children[0]);
      completeMaterial(part, materials);
    }
  }
}

const XmlElement* findQuaternion(const XmlElement& element) {
  if (element.attribute(kQuaternionKey)) return &element;
  for (const XmlElement& child : element.children) {
    if (const XmlElement* found = findQuaternion(child)) return found;
  }
  return nullptr;
}

/// Every version is read as the newest, since a file that says more than its version allows surely means it.
void checkVersion(const XmlElement& robot, const XmlElement& normalized, Warnings& warnings) {
  const std::string version(trim(robot.attribute("version").value_or("1.0")));
  if (version != "1.0" && version != "1.1" && version != "1.2") {
    warnings.push_back(describe(robot.where, fmt::format("URDF has versions 1.0 to 1.2; version '{:.20}' is read as "
                                                         "1.2, and whatever it adds is ignored",
                                                         version)));
  } else if (const XmlElement* origin = version == "1.0" ? findQuaternion(normalized) : nullptr) {
    warnings.push_back(
        describe(origin->where, "'quat_xyzw' is applied here, but ROS ignores it unless <robot> has version=\"1.1\""));
  }
}

void warnOfSoftLimits(const XmlElement& robot, Warnings& warnings) {
  for (const XmlElement* joint : robot.all("joint")) {
    const XmlElement* soft = joint->child("safety_controller");
    const XmlElement* hard = joint->child("limit");
    if (soft == nullptr || hard == nullptr || joint->attribute("type") == "continuous") continue;
    const auto number = [](const XmlElement* element, const char* key) {
      return parseNumber(element->attribute(key).value_or("")).value_or(NAN);
    };
    if (number(soft, "soft_lower_limit") > number(hard, "lower") ||
        number(soft, "soft_upper_limit") < number(hard, "upper"))
      return warnings.push_back(describe(
          soft->where,
          "the soft limits of <safety_controller> are ignored; joints may use the whole range of their <limit>"));
  }
}

}  // namespace

std::vector<double> numbersOf(const XmlElement& element, std::string_view key) {
  // A limit may be huge to stand for none. Other numbers are multiplied together, and must stay finite.
  const double largest = element.name == "limit" ? HUGE_VAL : 1e12;
  std::vector<double> values;
  for (const std::string& word : words(element.required(key))) {
    const auto value = parseNumber(word);
    if (!value) {
      const char* hint =
          word.find(',') != std::string::npos ? "; write decimal points, and spaces between numbers" : "";
      element.fail(fmt::format("'{}' of <{}>: '{}' is not a finite number{}", key, element.name, word, hint));
    }
    if (std::abs(*value) > largest) element.fail(fmt::format("'{}' of <{}> is too large", key, element.name));
    values.push_back(*value);
  }
  return values;
}

XmlElement normalizedUrdf(const XmlElement& robot, Warnings& warnings) {
  if (robot.name != "robot") robot.fail(fmt::format("a URDF starts with <robot>, but this is <{}>", robot.name));
  NamedMaterials materials;
  collectMaterials(robot, materials, warnings);
  for (const XmlElement* link : robot.all("link")) {
    Warnings givenWithTheLink;
    for (const XmlElement* visual : link->all("visual")) collectMaterials(*visual, materials, givenWithTheLink);
  }
  XmlElement result{.name = "robot", .attributes = {{"name", "robot"}}, .where = robot.where};
  for (const XmlElement& child : robot.children) {
    if (child.name == "link") {
      completeLink(result.children.emplace_back(normalizedElement(child, warnings)), materials, warnings);
    } else if (child.name == "joint") {
      completeJoint(result.children.emplace_back(normalizedElement(child, warnings)), warnings);
    } else {
      warnIfMisspelt(child, child.name, {"link", "joint", "material", "workcell"}, warnings);
    }
  }
  checkVersion(robot, result, warnings);
  warnOfSoftLimits(robot, warnings);
  return result;
}

}  // namespace workcell
