#pragma once

#include <string>

namespace workcell {

/// A glyph of Fork Awesome, the sign of DejaVu Sans that stands for it without that font, and the last resort.
struct Icon {
  const char* glyph;
  const char* symbol;
  const char* plain;

  std::string text() const;
  /// The icon, a gap and the label.
  std::string with(const std::string& label) const { return text() + "  " + label; }
};

inline constexpr Icon kIconAdd{"\uf067", "✚", "+"};
inline constexpr Icon kIconCheck{"\uf00c", "✓", "v"};
inline constexpr Icon kIconClipboard{"\uf0ea", "▤", "="};
inline constexpr Icon kIconClose{"\uf00d", "✕", "x"};
inline constexpr Icon kIconDelete{"\uf1f8", "✖", "x"};
inline constexpr Icon kIconDevice{"\uf013", "⚙", "*"};
inline constexpr Icon kIconDown{"\uf063", "↓", "v"};
inline constexpr Icon kIconDuplicate{"\uf24d", "❐", "++"};
inline constexpr Icon kIconEdit{"\uf040", "✎", "/"};
inline constexpr Icon kIconExport{"\uf019", "⇩", "v"};
inline constexpr Icon kIconFailed{"\uf057", "✘", "x"};
inline constexpr Icon kIconFile{"\uf0f6", "▤", "-"};
inline constexpr Icon kIconFixedObject{"\uf0c8", "■", "#"};
inline constexpr Icon kIconFolder{"\uf07b", "❏", "/"};
inline constexpr Icon kIconHelp{"\uf059", "?", "?"};
inline constexpr Icon kIconHidden{"\uf070", "◌", "-"};
inline constexpr Icon kIconHome{"\uf015", "⌂", "H"};
inline constexpr Icon kIconJog{"\uf047", "✥", "+"};
inline constexpr Icon kIconKeyboard{"\uf11c", "⌨", "K"};
inline constexpr Icon kIconLooseObject{"\uf1b2", "◆", "o"};
inline constexpr Icon kIconMeasure{"\uf07e", "↔", "<>"};
inline constexpr Icon kIconMenu{"\uf0d7", "▾", "v"};
inline constexpr Icon kIconOpen{"\uf07c", "❏", "/"};
inline constexpr Icon kIconOverlays{"\uf06e", "◉", "o"};
inline constexpr Icon kIconParent{"\uf148", "↰", ".."};
inline constexpr Icon kIconPassed{"\uf058", "✔", "v"};
inline constexpr Icon kIconPause{"\uf04c", "❚❚", "||"};
inline constexpr Icon kIconPending{"\uf10c", "○", "."};
inline constexpr Icon kIconPlay{"\uf04b", "▶", ">"};
inline constexpr Icon kIconRecent{"\uf1da", "◷", "-"};
inline constexpr Icon kIconRedo{"\uf01e", "↷", "->"};
inline constexpr Icon kIconReload{"\uf021", "⟳", "R"};
inline constexpr Icon kIconReset{"\uf049", "⇤", "<<"};
inline constexpr Icon kIconRobot{"\uf085", "⚒", "R"};
inline constexpr Icon kIconSave{"\uf0c7", "Save", "S"};
inline constexpr Icon kIconSnap{"\uf076", "∩", "U"};
inline constexpr Icon kIconStart{"\uf009", "☰", "#"};
inline constexpr Icon kIconStepBack{"\uf048", "◂", "<|"};
inline constexpr Icon kIconStepForward{"\uf051", "▸", "|>"};
inline constexpr Icon kIconText{"\uf121", "</>", "T"};
inline constexpr Icon kIconUndo{"\uf0e2", "↶", "<-"};
inline constexpr Icon kIconUp{"\uf062", "↑", "^"};
inline constexpr Icon kIconView{"\uf03d", "◈", "V"};
inline constexpr Icon kIconWarning{"\uf071", "⚠", "!"};

}  // namespace workcell
