#include "gui/ui/theme.hpp"

#include "gui/ui/icons.hpp"
#include "render/fonts.hpp"

namespace workcell {
namespace {

// Latin, Greek, Cyrillic, punctuation, arrows and the signs of arithmetic.
constexpr std::array<ImWchar, 13> kTextRanges{0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f, 0x2010,
                                              0x203a, 0x2190, 0x2193, 0x2212, 0x2265, 0};
constexpr std::array<ImWchar, 3> kIconRanges{0xf000, 0xf280, 0};

constexpr std::array<ImWchar, 7> kSymbolRanges{0x2010, 0x203a, 0x2190, 0x2328, 0x25a0, 0x27f3, 0};

void addFont(Typeface typeface, float pixels, bool withIcons) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFontConfig config;
  config.OversampleH = 2;
  config.RasterizerMultiply = 1.15F;
  const std::optional<Path> file = findFont(typeface);
  // The layout is made for Inter, and DejaVu is wider.
  const bool wide = file && typeface != Typeface::Mono && file->filename().string().starts_with("DejaVu");
  if (file) {
    atlas.AddFontFromFileTTF(file->c_str(), wide ? std::round(0.92F * pixels) : pixels, &config, kTextRanges.data());
  } else {
    config.SizePixels = std::round(pixels * 0.8F);
    atlas.AddFontDefault(&config);
  }
  if (!withIcons) return;
  config.MergeMode = true;
  config.PixelSnapH = true;
  config.GlyphMinAdvanceX = pixels * 0.9F;
  if (const std::optional<Path> icons = findFont(Typeface::Icons)) {
    atlas.AddFontFromFileTTF(icons->c_str(), std::round(pixels * 0.82F), &config, kIconRanges.data());
  } else if (const std::optional<Path> symbols = findFont(Typeface::Symbols)) {
    atlas.AddFontFromFileTTF(symbols->c_str(), pixels, &config, kSymbolRanges.data());
  }
}

void setStyleColors(std::initializer_list<ImGuiCol> parts, ImU32 color) {
  for (const ImGuiCol part : parts) ImGui::GetStyle().Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
}

}  // namespace

void applyTheme(float fontScale) {
  addFont(Typeface::Regular, std::round(16 * fontScale), true);
  addFont(Typeface::Regular, std::round(14 * fontScale), true);
  addFont(Typeface::Strong, std::round(16 * fontScale), true);
  addFont(Typeface::Strong, std::round(34 * fontScale), false);
  addFont(Typeface::Mono, std::round(15 * fontScale), false);

  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {12, 10};
  style.FramePadding = {8, 4};
  style.ItemSpacing = {6, 6};
  style.CellPadding = {4, 3};
  style.WindowBorderSize = style.PopupBorderSize = 1;
  style.WindowRounding = style.PopupRounding = style.ChildRounding = 6;
  style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
  style.ScrollbarSize = 10;
  style.IndentSpacing = 14;
  style.DisabledAlpha = 0.4F;

  // Panes draw no background: clearing the window is much cheaper for software OpenGL than blending over it.
  setStyleColors({ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_TableHeaderBg}, 0);
  setStyleColors({ImGuiCol_Text}, kTextColor);
  setStyleColors({ImGuiCol_TextDisabled}, kMutedColor);
  setStyleColors({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, rgb(0x2a2f39));
  setStyleColors({ImGuiCol_FrameBg}, kSunkenColor);
  setStyleColors({ImGuiCol_Button, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive}, kRaisedColor);
  setStyleColors(
      {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab},
      kHoverColor);
  setStyleColors({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_SliderGrab}, kAccentColor);
  setStyleColors({ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive}, kCurveColors[0]);
  setStyleColors({ImGuiCol_Header, ImGuiCol_TextSelectedBg}, faded(kAccentColor, 110));
  setStyleColors({ImGuiCol_ModalWindowDimBg}, rgb(0, 130));
}

ImFont* font(Font which) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(which)]; }

std::string Icon::text() const {
  static const bool hasIcons = findFont(Typeface::Icons).has_value();
  static const bool hasSymbols = findFont(Typeface::Symbols).has_value();
  return hasIcons ? glyph : hasSymbols ? symbol : plain;
}

}  // namespace workcell
