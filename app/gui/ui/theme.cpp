#include "gui/ui/theme.hpp"

#include <filesystem>

#include "gui/ui/icons.hpp"

namespace workcell {
namespace {

constexpr auto kRegularFont = "/usr/share/fonts/opentype/inter/Inter-Regular.otf";
constexpr auto kStrongFont = "/usr/share/fonts/opentype/inter/Inter-SemiBold.otf";
constexpr auto kMonoFont = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf";
constexpr auto kIconFont = "/usr/share/fonts/truetype/fork-awesome/forkawesome-webfont.ttf";

// Latin, Greek, Cyrillic, punctuation, arrows and the signs of arithmetic.
constexpr std::array<ImWchar, 13> kTextRanges{0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f, 0x2010,
                                              0x203a, 0x2190, 0x2193, 0x2212, 0x2265, 0};
constexpr std::array<ImWchar, 3> kIconRanges{0xf000, 0xf280, 0};

bool isInstalled(const char* file) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(file, ignored);
}

void addFont(const char* file, float pixels, bool withIcons) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFontConfig config;
  config.OversampleH = 2;
  config.RasterizerMultiply = 1.15F;
  if (isInstalled(file)) {
    atlas.AddFontFromFileTTF(file, pixels, &config, kTextRanges.data());
  } else {
    config.SizePixels = std::round(pixels * 0.8F);
    atlas.AddFontDefault(&config);
  }
  if (!withIcons || !isInstalled(kIconFont)) return;
  config.MergeMode = true;
  config.PixelSnapH = true;
  config.GlyphMinAdvanceX = pixels * 0.9F;
  atlas.AddFontFromFileTTF(kIconFont, std::round(pixels * 0.82F), &config, kIconRanges.data());
}

void setStyleColors(std::initializer_list<ImGuiCol> parts, ImU32 color) {
  for (const ImGuiCol part : parts) ImGui::GetStyle().Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
}

}  // namespace

void applyTheme(float pixelsPerPoint) {
  addFont(kRegularFont, std::round(16 * pixelsPerPoint), true);
  addFont(kRegularFont, std::round(14 * pixelsPerPoint), false);
  addFont(kStrongFont, std::round(16 * pixelsPerPoint), true);
  addFont(kStrongFont, std::round(34 * pixelsPerPoint), false);
  addFont(kMonoFont, std::round(15 * pixelsPerPoint), false);
  ImGui::GetIO().FontGlobalScale = 1 / pixelsPerPoint;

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
  setStyleColors({ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_Tab, ImGuiCol_TableHeaderBg}, 0);
  setStyleColors({ImGuiCol_Text}, kTextColor);
  setStyleColors({ImGuiCol_TextDisabled}, kMutedColor);
  setStyleColors({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, rgb(0x2a2f39));
  setStyleColors({ImGuiCol_FrameBg}, kSunkenColor);
  setStyleColors({ImGuiCol_Button, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_TabActive}, kRaisedColor);
  setStyleColors({ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered, ImGuiCol_Border,
                  ImGuiCol_Separator, ImGuiCol_ScrollbarGrab},
                 kHoverColor);
  setStyleColors({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_SliderGrab}, kAccentColor);
  setStyleColors({ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive}, kCurveColors[0]);
  setStyleColors({ImGuiCol_Header, ImGuiCol_TextSelectedBg}, faded(kAccentColor, 110));
  setStyleColors({ImGuiCol_ModalWindowDimBg}, rgb(0, 130));
}

ImFont* font(Font which) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(which)]; }

std::string Icon::text() const {
  static const bool installed = isInstalled(kIconFont);
  return installed ? glyph : plain;
}

}  // namespace workcell
