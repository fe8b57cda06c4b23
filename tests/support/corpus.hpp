#pragma once

#include <gtest/gtest.h>

#include <map>

#include "core/files.hpp"

namespace workcell {

struct CorpusEntry {
  std::string robot;
  Path file;
  std::map<std::string, std::string> args;
};

/// For tests of real third-party robots, which are not part of this project. They skip unless the variable
/// WORKCELL_ROBOT_CORPUS names the folder that holds them and their reference.json.
class Corpus : public testing::Test {
 protected:
  void SetUp() override;

  Path folder;
  std::vector<CorpusEntry> entries;  ///< in the order of reference.json
};

}  // namespace workcell
