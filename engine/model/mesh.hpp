#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/math.hpp"

namespace workcell {

/// sRGB, each from 0 to 1.
struct Color {
  float r = 0.7F;
  float g = 0.7F;
  float b = 0.7F;
  float a = 1;

  bool operator==(const Color&) const = default;
};

struct Image {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> rgba;  ///< sRGB, top row first
};

struct Material {
  Color color;
  float roughness = 0.6F;
  float metallic = 0;
  std::shared_ptr<const Image> texture;  ///< multiplies the colour; v = 0 is its bottom row
};

struct Vertex {
  std::array<float, 3> position{};
  std::array<float, 3> normal{};
  std::array<float, 2> uv{};

  Vec3 point() const { return {position[0], position[1], position[2]}; }
};

/// Triangles of one material, counter-clockwise seen from outside.
struct Surface {
  std::vector<Vertex> vertices;
  std::vector<uint32_t> indices;
  std::optional<Material> material;  ///< none where the file gives none
};

struct Mesh {
  std::vector<Surface> surfaces;
};

}  // namespace workcell
