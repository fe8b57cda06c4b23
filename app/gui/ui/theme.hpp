#pragma once

#include <imgui.h>

#include <array>

#include "model/mesh.hpp"

namespace workcell {

constexpr ImU32 rgb(uint32_t hex, uint32_t alpha = 255) {
  return IM_COL32(hex >> 16, hex >> 8 & 255, hex & 255, alpha);
}
constexpr ImU32 faded(ImU32 color, uint32_t alpha) { return (color & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT; }
inline ImU32 packed(const Color& color) { return ImGui::ColorConvertFloat4ToU32({color.r, color.g, color.b, color.a}); }

inline constexpr ImU32 kPanelColor = rgb(0x22262e);
inline constexpr ImU32 kSunkenColor = rgb(0x191c22);
inline constexpr ImU32 kRaisedColor = rgb(0x323844);
inline constexpr ImU32 kHoverColor = rgb(0x414958);
inline constexpr ImU32 kDividerColor = rgb(0x121419);
inline constexpr ImU32 kTextColor = rgb(0xe4e8ef);
inline constexpr ImU32 kMutedColor = rgb(0x96a0b1);
inline constexpr ImU32 kAccentColor = rgb(0x3579e0);
inline constexpr ImU32 kPassedColor = rgb(0x4cc38a);
inline constexpr ImU32 kWarningColor = rgb(0xf2b544);
inline constexpr ImU32 kFailedColor = rgb(0xf4645f);
inline constexpr std::array kCurveColors{rgb(0x5aa2ff), rgb(0xff9f45), rgb(0x4cc38a), rgb(0xf4749b),
                                         rgb(0xb392f7), rgb(0xe6d45a), rgb(0x4fd1db), rgb(0xc2a184)};

enum class Font { Body, Small, Strong, Title, Mono };

/// Sets the style and loads the fonts. Layout is in points; glyphs are loaded `fontScale` times larger.
void applyTheme(float fontScale);

ImFont* font(Font which);

}  // namespace workcell
