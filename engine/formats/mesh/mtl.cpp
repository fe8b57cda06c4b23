#include "formats/mesh/mtl.hpp"

#include <algorithm>
#include "core/text.hpp"
#include "formats/mesh/mesh_text.hpp"

namespace workcell {
namespace {

/// What follows options such as `-s 1 1 1` and `-clamp on`.
std::string textureFileIn(std::string_view line) {
  for (bool inOptions = false;;) {
    const std::string_view rest = trim(line);
    const std::string_view word = takeWord(line);
    const bool isOption = word.starts_with('-') || (inOptions && (meshNumber(word) || parseFlag(word)));
    if (!isOption || trim(line).empty()) return std::string(rest);
    inOptions = true;
  }
}

}  // namespace

void readMtl(std::string_view text, const Path& folder, std::map<std::string, MtlMaterial>& materials) {
  MtlMaterial beforeAnyName;
  MtlMaterial* current = &beforeAnyName;
  while (!text.empty()) {
    std::string_view line = takeLine(text);
    const std::string keyword = lowerCase(takeWord(line));
    const auto fraction = [&](float otherwise) {
      return std::clamp(meshNumber(takeWord(line)).value_or(otherwise), 0.0F, 1.0F);
    };
    Material& material = current->material;
    if (keyword == "newmtl") {
      current = &materials[std::string(trim(line))];
    } else if (keyword == "kd") {
      material.color.r = fraction(material.color.r);
      material.color.g = fraction(material.color.r);
      material.color.b = fraction(material.color.r);
    } else if (keyword == "d" || keyword == "tr") {
      // Exporters disagree on which way these count, and none means a part that cannot be seen.
      if (const float opacity = keyword == "d" ? fraction(1) : 1 - fraction(0); opacity > 0) material.color.a = opacity;
    } else if (keyword == "pr") {
      if (const float roughness = fraction(0); roughness > 0) material.roughness = roughness;
    } else if (keyword == "pm") {
      material.metallic = fraction(0);
    } else if (keyword == "map_kd") {
      current->texture = textureFileIn(line);
      current->folder = folder;
    }
  }
}

}  // namespace workcell
