#include <gmock/gmock.h>

#include "core/files.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

TEST(InstructionSets, GiveTheSameBits) {
  for (const char* scene : {"shelf-picking", "delivery"}) {
    const ScratchFolder folder;
    const auto logWith = [&](const std::string& setting) {
      const Path out = folder.path() / setting;
      EXPECT_EQ(
          runProcess({"env", setting + "=1", workcellProgram(), "run", scene, "--out", out, "--no-picture"}).status, 0);
      return readBytes(out / "log.csv");
    };
    EXPECT_TRUE(logWith("WORKCELL_NO_AVX") == logWith("AS_USUAL")) << scene;
  }
}

}  // namespace
}  // namespace workcell
