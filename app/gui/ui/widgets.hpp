#pragma once

#include "gui/ui/icons.hpp"
#include "gui/ui/imgui_versions.hpp"
#include "gui/ui/keyboard.hpp"
#include "gui/ui/probe.hpp"
#include "gui/ui/theme.hpp"
#include "report/plot_range.hpp"

namespace workcell {

/// How long the pointer rests on a widget before its tooltip shows, in seconds.
inline constexpr float kTooltipDelay = 0.4F;
inline constexpr float kIconButtonWidth = 30;

/// A borderless window that fills `area`. Close it with ImGui::End().
void beginPane(const char* name, const ImRect& area, ImGuiWindowFlags flags = 0);

/// Drags `size` by the edge `bar`; `direction` is 1 if the size grows to the right or downwards, else -1.
void splitter(const char* name, const ImRect& bar, float& size, float direction);

void label(const std::string& text, ImU32 color = kTextColor, Font which = Font::Body);
void wrappedLabel(const std::string& text, ImU32 color = kTextColor, Font which = Font::Body);
void rightAlignedLabel(const std::string& text, ImU32 color = kTextColor);
void heading(const std::string& text);
/// A muted name with its value to the right, or below if there is no room.
void property(const std::string& name, const std::string& value, ImU32 color = kTextColor);
/// Draws text without laying it out; `anchor` is the part of it, from (0, 0) to (1, 1), that lands on `at`.
void drawText(ImVec2 at, ImVec2 anchor, const std::string& text, ImU32 color, Font which = Font::Small);
/// Cut short with an ellipsis to fit `width` in the current font.
std::string elided(std::string text, float width);

/// For the last widget.
void tooltip(const std::string& text);

enum class Emphasis { Flat, Normal, Primary };

struct ButtonLook {
  std::string text;
  std::string tip;
  Emphasis emphasis = Emphasis::Normal;
  float width = 0;  ///< 0 fits the text
  bool enabled = true;
};

/// `name` identifies it to ImGui and to the probe.
bool button(const std::string& name, const ButtonLook& look);

/// A button that opens a popup below it. If this returns true, fill the popup and call ImGui::EndPopup().
bool menuButton(const std::string& name, const ButtonLook& look);
bool menuItem(const std::string& text, const std::string& shortcut = {}, bool ticked = false);

/// A menuButton that adds something, at the right end of the heading before it.
bool headingMenu(const std::string& name, const std::string& text, const std::string& tip, bool enabled = true);
/// `help` is its tooltip, without any Markdown quotes.
bool helpedMenuItem(const std::string& text, std::string help);

struct RowLook {
  Icon icon;
  std::string text;
  std::string detail;  ///< muted, at the right
  ImU32 iconColor = kMutedColor;
  bool selected = false;
  std::string note;  ///< muted, after the text
  std::string tip;   ///< by default, the text and the note if they are cut short
  bool dimmed = false;
};

/// A row of a list; true when clicked.
bool listRow(const std::string& name, const RowLook& look);

/// A framed note over `area`, as wide as reads well. `at` is the middle of its top for a `pivot` of 0, and of its
/// bottom for 1. Close it with ImGui::End().
void beginBanner(const char* name, const ImRect& area, ImVec2 at, float pivot, ImU32 color, float widest = 640);

/// A centred modal window with a title. If this returns true, fill it and call ImGui::EndPopup().
bool beginDialog(const std::string& title, float width);
/// Call in frames that show no dialog: one that is no longer drawn would go on blocking the window.
void closeAbandonedDialog();

/// Whether the key of this meaning went down, with Ctrl held or not, while no text is being typed and no popup is open.
bool shortcut(int key, bool control = false, bool repeat = false);

/// Keeps plain keys from `shortcut` for the rest of this frame, for the two functions below, which go by place.
void claimKeys();
bool claimedKeyDown(int key);
bool claimedKeyPressed(int key);

std::string formatVector(const Vec3& values, int decimals);

}  // namespace workcell
