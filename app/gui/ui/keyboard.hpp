#pragma once

#include <string>

// A key has a place and a meaning, each a code of GLFW. Its place is what it would be on a US keyboard, and its meaning
// what the user's layout makes of it. Shortcuts go by meaning, and keys that steer, such as W A S D, by place.

namespace workcell {

/// Forgets the presses of the last frame.
void beginKeyboardFrame();
/// `action` is GLFW's.
void noteKey(int place, int action);

/// By meaning, in this frame.
bool keyPressed(int key, bool orRepeated = false);
bool placePressed(int place);
bool placeDown(int place);
bool anyKeyDown();
/// What is printed on the key at this place.
std::string keyCap(int place);

}  // namespace workcell
