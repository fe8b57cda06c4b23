#include "gui/ui/widgets.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

namespace workcell {
namespace {

int keysClaimedIn = -1;  ///< a frame

bool keysAreFree(bool control) {
  const ImGuiIO& io = ImGui::GetIO();
  return !io.WantTextInput && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) && io.KeyCtrl == control;
}

}  // namespace

void beginPane(const char* name, const ImRect& area, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(area.Min);
  ImGui::SetNextWindowSize(area.GetSize());
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar();
  probeArea(name, area.Min, area.Max);
}

void splitter(const char* name, const ImRect& bar, float& size, float direction) {
  const int axis = bar.GetWidth() < bar.GetHeight() ? 0 : 1;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  beginPane(name, bar, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
  ImGui::InvisibleButton(name, ImMax(bar.GetSize(), {1, 1}));
  const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
  if (lit) ImGui::SetMouseCursor(axis == 0 ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
  if (ImGui::IsItemActive()) size += direction * (ImGui::GetMousePos() - bar.GetCenter())[axis];
  ImGui::GetBackgroundDrawList()->AddRectFilled(bar.Min, bar.Max, lit ? kAccentColor : kDividerColor);
  ImGui::End();
}

void label(const std::string& text, ImU32 color, Font which) {
  ImGui::PushFont(font(which));
  ImGui::PushStyleColor(ImGuiCol_Text, color);
  ImGui::TextUnformatted(text.c_str());
  ImGui::PopStyleColor();
  ImGui::PopFont();
}

void wrappedLabel(const std::string& text, ImU32 color, Font which) {
  ImGui::PushTextWrapPos();
  label(text, color, which);
  ImGui::PopTextWrapPos();
}

void rightAlignedLabel(const std::string& text, ImU32 color) {
  const float spare = ImGui::GetContentRegionAvail().x - ImGui::CalcTextSize(text.c_str()).x;
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, spare));
  label(text, color);
}

void heading(const std::string& text) {
  if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y) ImGui::Spacing();
  label(elided(text, ImGui::GetContentRegionAvail().x - 8), kTextColor, Font::Strong);
}

void property(const std::string& name, const std::string& value, ImU32 color) {
  const float room = ImGui::GetContentRegionAvail().x;
  const float valueWidth = ImGui::CalcTextSize(value.c_str()).x;
  wrappedLabel(name, kMutedColor);
  if (ImGui::CalcTextSize(name.c_str()).x + valueWidth + 8 < room) ImGui::SameLine();
  if (valueWidth < room) {
    rightAlignedLabel(value, color);
  } else {
    wrappedLabel(value, color);
  }
}

void drawText(ImVec2 at, ImVec2 anchor, const std::string& text, ImU32 color, Font which) {
  ImGui::PushFont(font(which));
  ImGui::GetWindowDrawList()->AddText(ImFloor(at - anchor * ImGui::CalcTextSize(text.c_str())), color, text.c_str());
  ImGui::PopFont();
}

std::string elided(std::string text, float width) {
  if (ImGui::CalcTextSize(text.c_str()).x <= width) return text;
  const char* rest = nullptr;
  ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), std::max(1.0F, width - ImGui::CalcTextSize("…").x), 0,
                                  text.c_str(), nullptr, &rest);
  text.resize(rest - text.c_str());
  return text + "…";
}

void tooltip(const std::string& text) {
  if (text.empty() || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) return;
  if (ImGui::GetCurrentContext()->HoveredIdNotActiveTimer < kTooltipDelay || ImGui::IsItemActive()) return;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8, 5});
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(420);
  label(text);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
  ImGui::PopStyleVar();
}

bool button(const std::string& name, const ButtonLook& look) {
  const bool primary = look.emphasis == Emphasis::Primary;
  ImGui::PushStyleColor(ImGuiCol_Button, primary ? kAccentColor : look.emphasis == Emphasis::Flat ? 0 : kRaisedColor);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, primary ? rgb(0x4a8cf0) : kHoverColor);
  ImGui::BeginDisabled(!look.enabled);
  const bool pressed = ImGui::Button((look.text + "###" + name).c_str(), {look.width, 0});
  ImGui::EndDisabled();
  ImGui::PopStyleColor(2);
  probeItem(name);
  tooltip(look.tip);
  return pressed;
}

bool menuButton(const std::string& name, const ButtonLook& look) {
  if (button(name, look)) ImGui::OpenPopup(name.c_str());
  if (!ImGui::IsPopupOpen(name.c_str())) return false;
  // It opens towards the middle of the window, where there is room.
  const ImRect item(ImGui::GetItemRectMin() - ImVec2(0, 4), ImGui::GetItemRectMax() + ImVec2(0, 4));
  const ImVec2 middle = ImGui::GetIO().DisplaySize / 2;
  const ImVec2 pivot(item.Min.x > middle.x ? 1 : 0, item.Min.y > middle.y ? 1 : 0);
  ImGui::SetNextWindowPos(ImLerp(item.GetBL(), item.GetTR(), pivot), ImGuiCond_Always, pivot);
  if (!ImGui::BeginPopup(name.c_str())) return false;
  if (keyPressed(GLFW_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
  return true;
}

bool menuItem(const std::string& text, const std::string& shortcut, bool ticked) {
  const bool chosen = ImGui::MenuItem(text.c_str(), shortcut.c_str(), ticked);
  probeItem(text);
  return chosen;
}

bool listRow(const std::string& name, const RowLook& look) {
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  const bool clicked =
      ImGui::Selectable(("##" + name).c_str(), look.selected, ImGuiSelectableFlags_DontClosePopups, {0, 18});
  if (!ImGui::IsItemVisible()) return clicked;
  probeItem(name);
  const std::string detail = elided(look.detail, width / 2);
  const float room = width - 26 - ImGui::CalcTextSize(detail.c_str()).x * 0.9F;
  const std::string text = elided(look.text, room);
  const float used = ImGui::CalcTextSize(text.c_str()).x + 6;
  const std::string note = used + 20 < room ? elided(look.note, (room - used) * 1.1F) : "";
  drawText(start + ImVec2(24 + used, 10), {0, 0.5}, note, kMutedColor);
  drawText(start + ImVec2(8, 9), {0.5, 0.5}, look.icon.text(), look.iconColor, Font::Body);
  drawText(start + ImVec2(24, 9), {0, 0.5}, text, look.dimmed ? faded(kMutedColor, 150) : kTextColor, Font::Body);
  drawText(start + ImVec2(width, 9), {1, 0.5}, detail, kMutedColor);
  if (!look.tip.empty() || text != look.text || note != look.note)
    tooltip(look.tip.empty() ? look.text + "  " + look.note : look.tip);
  return clicked;
}

void beginBanner(const char* name, const ImRect& area, ImVec2 at, float pivot, ImU32 color, float widest) {
  const float width = std::min(area.GetWidth() - 24, widest);
  ImGui::SetNextWindowPos(at, ImGuiCond_Always, {0.5, pivot});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, area.GetHeight() / 2});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, ImAlphaBlendColors(kSunkenColor, faded(color, 40)));
  ImGui::PushStyleColor(ImGuiCol_Border, color);
  ImGui::Begin(name, nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleColor(2);
  probeArea(name, ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize());
}

void closeAbandonedDialog() {
  if (ImGui::GetTopMostPopupModal() != nullptr) ImGui::ClosePopupToLevel(0, true);
}

bool beginDialog(const std::string& title, float width) {
  ImGui::OpenPopup(title.c_str());
  ImGui::SetNextWindowPos(ImGui::GetIO().DisplaySize / 2, ImGuiCond_Always, {0.5, 0.5});
  ImGui::SetNextWindowSize({width, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {18, 16});
  const bool open = ImGui::BeginPopupModal(
      title.c_str(), nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!open) return false;
  ImGui::GetCurrentContext()->DimBgRatio = 1;  // fading in would need frames while idle
  label(title, kTextColor, Font::Strong);
  ImGui::Spacing();
  return true;
}

bool shortcut(int key, bool control, bool repeat) {
  const bool claimed = !control && key <= GLFW_KEY_TAB && keysClaimedIn == ImGui::GetFrameCount();
  return !claimed && keysAreFree(control) && keyPressed(key, repeat);
}

void claimKeys() { keysClaimedIn = ImGui::GetFrameCount(); }

bool claimedKeyDown(int key) { return keysAreFree(false) && placeDown(key); }

bool claimedKeyPressed(int key) { return keysAreFree(false) && placePressed(key); }

std::string formatVector(const Vec3& values, int decimals) {
  return fmt::format("{},  {},  {}", formatFixed(values.x(), decimals), formatFixed(values.y(), decimals),
                     formatFixed(values.z(), decimals));
}

bool headingMenu(const std::string& name, const std::string& text, const std::string& tip, bool enabled) {
  constexpr float kWidth = 62;
  ImGui::SameLine(ImGui::GetContentRegionMax().x - kWidth);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {4, 0});
  const bool open = menuButton(name, {kIconAdd.text() + ' ' + text, tip, Emphasis::Normal, kWidth, enabled});
  ImGui::PopStyleVar();
  return open;
}

bool helpedMenuItem(const std::string& text, std::string help) {
  const bool chosen = menuItem(text);
  std::erase(help, '`');
  tooltip(help);
  return chosen;
}

}  // namespace workcell
