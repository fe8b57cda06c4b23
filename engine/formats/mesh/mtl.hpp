#pragma once

#include <map>
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

struct MtlMaterial {
  Material material;
  std::string texture;  ///< the name of its file, which is read only if a face has this material
  Path folder;          ///< of the MTL file
};

/// Adds the materials of an MTL file, by name: Kd as sRGB, d or Tr, Pr, Pm and map_Kd.
void readMtl(std::string_view text, const Path& folder, std::map<std::string, MtlMaterial>& materials);

}  // namespace workcell
