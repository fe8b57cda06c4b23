#include "gui/ui/keyboard.hpp"

#include <cctype>
#include <set>

#include "gui/ui/imgui_versions.hpp"

namespace workcell {
namespace {

struct KeyboardState {
  std::map<int, int> down;  ///< the meaning at each place, as it was when the key went down
  std::set<int> places, pressed, repeated;
};

KeyboardState& theKeyboard() {
  static KeyboardState state;
  return state;
}

bool isDigitKey(int place) { return place >= GLFW_KEY_0 && place <= GLFW_KEY_9; }

/// Digits keep their places, since some layouts give them only with Shift. So do the letters of other alphabets.
int meaningOf(int place) {
  const char* name = place < GLFW_KEY_ESCAPE && !isDigitKey(place) ? glfwGetKeyName(place, 0) : nullptr;
  if (name == nullptr || name[0] == '\0' || name[1] != '\0') return place;
  return name[0] == '+' ? GLFW_KEY_EQUAL : std::toupper(static_cast<unsigned char>(name[0]));
}

}  // namespace

void beginKeyboardFrame() {
  KeyboardState& keys = theKeyboard();
  keys.places = keys.pressed = keys.repeated = {};
}

void noteKey(int place, int action) {
  if (place == GLFW_KEY_UNKNOWN) return;
  KeyboardState& keys = theKeyboard();
  const int meaning = keys.down.try_emplace(place, meaningOf(place)).first->second;
  if (action == GLFW_RELEASE) keys.down.erase(place);
  if (action == GLFW_REPEAT) keys.repeated.insert(meaning);
  if (action == GLFW_PRESS) {
    keys.places.insert(place);
    keys.pressed.insert(meaning);
  }
  giveKey(meaning, action != GLFW_RELEASE, placeDown(GLFW_KEY_LEFT_CONTROL) || placeDown(GLFW_KEY_RIGHT_CONTROL),
          placeDown(GLFW_KEY_LEFT_SHIFT) || placeDown(GLFW_KEY_RIGHT_SHIFT));
}

bool keyPressed(int key, bool orRepeated) {
  return theKeyboard().pressed.contains(key) || (orRepeated && theKeyboard().repeated.contains(key));
}

bool placePressed(int place) { return theKeyboard().places.contains(place); }

bool placeDown(int place) { return theKeyboard().down.contains(place); }

bool anyKeyDown() { return !theKeyboard().down.empty(); }

std::string keyCap(int place) {
  const char* name = isDigitKey(place) ? nullptr : glfwGetKeyName(place, 0);
  return name != nullptr && name[0] != '\0' && name[1] != '\0' ? name
                                                               : std::string(1, static_cast<char>(meaningOf(place)));
}

}  // namespace workcell
