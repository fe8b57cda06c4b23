#pragma once

#include "scene_file/declarations.hpp"
