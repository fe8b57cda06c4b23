#pragma once

// All that differs between Dear ImGui 1.86, which Debian 12 has, and 1.92, which conda-forge has.

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_internal.h>
#if __has_include(<backends/imgui_impl_glfw.h>)
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#else
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#endif

#include <cmath>
#include <cstdint>
#include <map>

namespace workcell {

#if IMGUI_VERSION_NUM < 19200

inline constexpr ImGuiTreeNodeFlags kOverlappedTreeNode = ImGuiTreeNodeFlags_AllowItemOverlap;

/// Returns by how much a font's size in points is to be scaled when it is loaded.
inline float configureImGui(float pixelsPerPoint) {
  ImGui::GetIO().FontGlobalScale = 1 / pixelsPerPoint;
  return pixelsPerPoint;
}

inline ImTextureID textureId(unsigned name) { return reinterpret_cast<ImTextureID>(uintptr_t{name}); }

/// An invisible button that later widgets may lie over.
inline void backdropButton(const char* name, ImVec2 size) {
  ImGui::InvisibleButton(name, size, ImGuiButtonFlags_MouseButtonMask_);
  ImGui::SetItemAllowOverlap();
}

/// `key` is a code of GLFW.
inline void giveKey(int key, bool down, bool control, bool shift) {
  ImGuiIO& io = ImGui::GetIO();
  io.KeysDown[key] = down;
  io.KeyCtrl = control;
  io.KeyShift = shift;
}

inline void givePointer(ImVec2 at, unsigned buttons, ImVec2 scroll) {
  ImGuiIO& io = ImGui::GetIO();
  io.MousePos = at;
  for (int button = 0; button < ImGuiMouseButton_COUNT; ++button) io.MouseDown[button] = (buttons >> button & 1) != 0;
  io.MouseWheelH += scroll.x;
  io.MouseWheel += scroll.y;
}

/// How far the text field that has the keyboard is scrolled sideways.
inline float textScroll(const ImGuiInputTextState& state) { return state.ScrollX; }

#else

inline constexpr ImGuiTreeNodeFlags kOverlappedTreeNode = ImGuiTreeNodeFlags_AllowOverlap;

inline float configureImGui(float /*pixelsPerPoint*/) {
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigInputTrickleEventQueue = false;  // InputQueue does that
  io.ConfigDebugHighlightIdConflicts = io.ConfigErrorRecoveryEnableAssert = io.ConfigErrorRecoveryEnableTooltip = false;
  return 1;
}

inline ImTextureID textureId(unsigned name) { return name; }

inline void backdropButton(const char* name, ImVec2 size) {
  ImGui::SetNextItemAllowOverlap();
  ImGui::InvisibleButton(name, size, ImGuiButtonFlags_MouseButtonMask_);
}

inline void giveKey(int key, bool down, bool control, bool shift) {
  static const std::map<int, ImGuiKey> editing{{GLFW_KEY_TAB, ImGuiKey_Tab},
                                               {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                               {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                               {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                               {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                               {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
                                               {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
                                               {GLFW_KEY_HOME, ImGuiKey_Home},
                                               {GLFW_KEY_END, ImGuiKey_End},
                                               {GLFW_KEY_INSERT, ImGuiKey_Insert},
                                               {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                               {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                               {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                               {GLFW_KEY_KP_ENTER, ImGuiKey_KeypadEnter},
                                               {GLFW_KEY_ESCAPE, ImGuiKey_Escape}};
  ImGuiIO& io = ImGui::GetIO();
  io.AddKeyEvent(ImGuiMod_Ctrl, control);
  io.AddKeyEvent(ImGuiMod_Shift, shift);
  if (key >= 'A' && key <= 'Z') io.AddKeyEvent(static_cast<ImGuiKey>(ImGuiKey_A + key - 'A'), down);
  if (editing.contains(key)) io.AddKeyEvent(editing.at(key), down);
}

inline void givePointer(ImVec2 at, unsigned buttons, ImVec2 scroll) {
  ImGuiIO& io = ImGui::GetIO();
  io.AddMousePosEvent(at.x, at.y);
  for (int button = 0; button < ImGuiMouseButton_COUNT; ++button)
    io.AddMouseButtonEvent(button, (buttons >> button & 1) != 0);
  io.AddMouseWheelEvent(scroll.x, scroll.y);
}

inline float textScroll(const ImGuiInputTextState& state) { return state.Scroll.x; }

#endif

}  // namespace workcell
