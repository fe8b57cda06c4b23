#pragma once

#include "record/recording_file.hpp"
