#pragma once

#include "render/gl_objects.hpp"

namespace workcell {

/// Texture units. A surface's own texture is on unit 0.
inline constexpr int kSunMapUnit = 1;
inline constexpr int kSkyMapUnit = 2;

/// sRGB. The floor fades into it.
inline constexpr Color kBackground{0.82F, 0.85F, 0.89F};

/// How many times a pixel reads each shadow map; the sky's map darkens what is under or inside something.
struct ShadowTaps {
  int sun = 1;
  int sky = 0;
};

/// A shadow's soft edge stays within this share of the side of the sun's map.
inline constexpr double kShadowReachPerSide = 0.008;
/// How widely the sky's map is read around a point, in metres.
inline double skySpread(double mapSide) { return std::min(0.04 * mapSide, 0.16); }

Shader surfaceShader(ShadowTaps taps, bool textured);
Shader floorShader(ShadowTaps taps);
/// Draws instances in plain white, for depth maps and the selection mask.
Shader silhouetteShader();
/// Draws a rim around the mask on texture unit 0.
Shader outlineShader();
Shader lineShader();

}  // namespace workcell
