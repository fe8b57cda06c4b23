#include "render/shaders.hpp"

#include <fmt/format.h>

// Software OpenGL runs these on two cores, so they avoid pow() per pixel, and variants replace branches.

namespace workcell {
namespace {

constexpr auto kInstanceInputs = R"(
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in mat3x4 toWorld;
layout(location = 6) in vec4 color;
layout(location = 7) in vec2 roughnessAndMetallic;
uniform mat4 worldToClip;
)";

constexpr auto kSurfaceVertex = R"(
out vec3 vPoint, vNormal;
out vec2 vUv;
flat out vec4 vColor;
flat out vec2 vFinish;
void main() {
  vPoint = vec4(position, 1) * toWorld;
  mat3 linear = transpose(mat3(toWorld));
  vec3 scaleSquared = vec3(dot(linear[0], linear[0]), dot(linear[1], linear[1]), dot(linear[2], linear[2]));
  vNormal = normalize(linear * (normal / max(scaleSquared, 1e-12)));
  vUv = vec2(uv.x, 1 - uv.y);
  vec3 c = color.rgb;
  vColor = vec4(c * (c * (c * 0.305306 + 0.682171) + 0.012523), color.a);  // sRGB to linear
  vFinish = roughnessAndMetallic;
  gl_Position = worldToClip * vec4(vPoint, 1);
})";

constexpr auto kLighting = R"(
uniform sampler2DShadow sunMap, skyMap;
uniform mat4 worldToSun, worldToSky;
uniform float sunSide, skySide, skySpread;
uniform vec3 eye, towardsSun;
out vec4 pixel;
const vec3 kSun = vec3(0.80, 0.78, 0.74);
const vec3 kSky = vec3(0.48, 0.50, 0.53);
const vec3 kGround = vec3(0.23, 0.225, 0.22);

// Points that fill the unit disc evenly.
vec2 spiral(int i, int count) { return sqrt((i + 0.5) / count) * vec2(cos(2.39996 * i), sin(2.39996 * i)); }

float sunlight(vec3 point, vec3 n) {
  const float blur = SUN_TAPS > 1 ? 0.0022 : 0.0;
  vec3 at = (worldToSun * vec4(point + n * sunSide * (0.0014 + 0.8 * blur), 1)).xyz;
  at.z = min(at.z - 0.0001, 1);
  float sum = 0;
  for (int i = 0; i < SUN_TAPS; ++i) sum += texture(sunMap, at + vec3(blur * spiral(i, SUN_TAPS), 0));
  vec2 fromMiddle = abs(at.xy - 0.5);
  return mix(sum / SUN_TAPS, 1, smoothstep(0.485, 0.5, max(fromMiddle.x, fromMiddle.y)));
}

// The share of the sky above that is open. Samples rise as they spread, so a surface does not shade itself.
float skylight(vec3 point, vec3 n) {
#if SKY_TAPS > 0
  float turn = 6.2832 * fract(52.9829 * fract(dot(gl_FragCoord.xy, vec2(0.067111, 0.005837))));
  mat2 dither = skySpread / skySide * mat2(cos(turn), sin(turn), -sin(turn), cos(turn));
  vec3 at = (worldToSky * vec4(point + n * skySpread * (1.05 - max(n.z, 0)), 1)).xyz;
  float sum = 0;
  for (int i = 0; i < SKY_TAPS; ++i) {
    vec2 offset = dither * spiral(i, SKY_TAPS);
    sum += texture(skyMap, vec3(at.xy + offset, min(at.z - 0.06 * length(offset), 1)));
  }
  vec2 fromMiddle = abs(at.xy - 0.5);
  return mix(0.5 + 0.5 * sum / SKY_TAPS, 1, smoothstep(0.47, 0.5, max(fromMiddle.x, fromMiddle.y)));
#else
  return 0.95;
#endif
}

// Rolls off highlights, then encodes as sRGB.
vec3 display(vec3 light) {
  vec3 over = max(light - 0.7, 0);
  light += over / (1 + over / 0.3) - over;
  return 1.14374 * sqrt(light) - 0.14374 * light - 0.03 * (1 - light);
}
)";

constexpr auto kSurfaceFragment = R"(
in vec3 vPoint, vNormal;
in vec2 vUv;
flat in vec4 vColor;
flat in vec2 vFinish;
uniform sampler2D image;
uniform vec3 towardsFill;
void main() {
  vec3 base = vColor.rgb;
#if TEXTURED
  base *= texture(image, vUv).rgb;
#endif
  vec3 v = normalize(eye - vPoint);
  vec3 n = normalize(vNormal);
  if (!gl_FrontFacing && dot(n, v) < 0) n = -n;
  float roughness = max(vFinish.x, 0.2), metallic = vFinish.y;
  vec3 sun = kSun * max(dot(n, towardsSun), 0) * sunlight(vPoint, n);
  float open = skylight(vPoint, n);
  vec3 ambient = open * (mix(kGround, kSky, 0.5 + 0.5 * n.z) + 0.32 * max(dot(n, towardsFill), 0));

  // GGX with Kelemen's visibility term, and Schlick's Fresnel for the mirrored surroundings.
  vec3 h = normalize(v + towardsSun);
  float a2 = roughness * roughness * roughness * roughness;
  float nh = dot(n, h), lh = dot(towardsSun, h);
  float d = nh * nh * (a2 - 1) + 1;
  float highlight = a2 / (4 * d * d * max(lh * lh, 0.1));
  vec3 f0 = mix(vec3(0.04), base, metallic);
  float grazing = 1 - clamp(dot(n, v), 0, 1);
  grazing *= grazing;
  vec3 fresnel = f0 + (1 - f0) * grazing * grazing * (1 - roughness) * 0.5;
  vec3 r = reflect(-v, n);
  float softBox = smoothstep(0.55 - roughness, 1, dot(r.xy, towardsFill.xy));
  vec3 mirrored = open * (mix(1.3 * kGround, 1.7 * kSky, smoothstep(-roughness, roughness, r.z + 0.15)) + 0.9 * softBox);

  pixel = vec4(display(base * (1 - metallic) * (sun + ambient) + f0 * highlight * sun + fresnel * mirrored), vColor.a);
})";

constexpr auto kFloorVertex = R"(
uniform mat4 worldToClip;
uniform vec3 centre;
uniform float radius;
out vec2 vPoint;
void main() {
  vPoint = centre.xy + radius * (2 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1);
  gl_Position = worldToClip * vec4(vPoint, 0, 1);
})";

constexpr auto kFloorFragment = R"(
in vec2 vPoint;
uniform vec3 centre, background;
uniform float radius, lineWidth;
// Lines fade out before they crowd.
float grid(float spacing, vec2 perPixel) {
  vec2 pixelsAway = abs(fract(vPoint / spacing + 0.5) - 0.5) * spacing / perPixel;
  vec2 line = clamp(0.5 + 0.6 * lineWidth - pixelsAway, 0, 1) * clamp(spacing / perPixel / lineWidth / 24 - 0.15, 0, 1);
  return max(line.x, line.y);
}
void main() {
  const vec3 up = vec3(0, 0, 1);
  vec3 point = vec3(vPoint, 0);
  vec2 perPixel = fwidth(vPoint);
  vec3 base = vec3(0.345, 0.375, 0.42) * (1 - max(0.22 * grid(1, perPixel), 0.08 * grid(0.2, perPixel)));
  vec3 lit = display(base * (kSun * towardsSun.z * sunlight(point, up) + 1.2 * kSky * skylight(point, up)));
  float fade = 1 - smoothstep(0.04, 1, length(vPoint - centre.xy) / radius);
  pixel = vec4(mix(background, lit, fade * fade), 1);
})";

constexpr auto kOutlineVertex = R"(
out vec2 vUv;
void main() {
  vUv = 2 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(2 * vUv - 1, 0, 1);
})";

constexpr auto kOutlineFragment = R"(
in vec2 vUv;
uniform sampler2D mask;
uniform float lineWidth;
out vec4 pixel;
void main() {
  vec2 d = 1.5 * lineWidth / textureSize(mask, 0);
  float around = texture(mask, vUv + d).r + texture(mask, vUv - d).r + texture(mask, vUv + vec2(d.x, -d.y)).r +
                 texture(mask, vUv - vec2(d.x, -d.y)).r;
  pixel = vec4(1, 0.6, 0.1, min(1.2 * around, 1) * (1 - texture(mask, vUv).r));
})";

constexpr auto kLineVertex = R"(
layout(location = 0) in vec3 position;
layout(location = 1) in vec2 offsetAndHalfWidth;
layout(location = 2) in vec4 color;
out vec2 vEdge;
flat out vec4 vColor;
void main() {
  vEdge = offsetAndHalfWidth;
  vColor = color;
  gl_Position = vec4(position, 1);
})";

constexpr auto kLineFragment = R"(
in vec2 vEdge;
flat in vec4 vColor;
out vec4 pixel;
void main() { pixel = vec4(vColor.rgb, vColor.a * clamp(vEdge.y + 0.5 - abs(vEdge.x), 0, 1)); }
)";

Shader litShader(const std::string& vertex, const char* fragment, ShadowTaps taps, bool textured) {
  Shader shader(
      vertex, std::string(kLighting) + fragment,
      fmt::format("#define SUN_TAPS {}\n#define SKY_TAPS {}\n#define TEXTURED {:d}", taps.sun, taps.sky, textured));
  shader.use();
  shader.set("sunMap", kSunMapUnit);
  shader.set("skyMap", kSkyMapUnit);
  shader.set("background", Vec3(kBackground.r, kBackground.g, kBackground.b));
  return shader;
}

}  // namespace

Shader surfaceShader(ShadowTaps taps, bool textured) {
  return litShader(std::string(kInstanceInputs) + kSurfaceVertex, kSurfaceFragment, taps, textured);
}

Shader floorShader(ShadowTaps taps) { return litShader(kFloorVertex, kFloorFragment, taps, false); }

Shader silhouetteShader() {
  return {std::string(kInstanceInputs) +
              "void main() { gl_Position = worldToClip * vec4(vec4(position, 1) * toWorld, 1); }",
          "out vec4 pixel; void main() { pixel = vec4(1); }"};
}

Shader outlineShader() { return {kOutlineVertex, kOutlineFragment}; }

Shader lineShader() { return {kLineVertex, kLineFragment}; }

}  // namespace workcell
