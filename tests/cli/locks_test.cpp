#include <fmt/format.h>
#include <future>
#include "core/file_lock.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

TEST(Locks, ASecondRunKeepsOutOfAFolderThatIsInUse) {
  const ScratchFolder folder;
  const Path scene = folder.write("s.yaml", "duration: 0.01");
  const Path recording = folder.write("out/recording.bin", "of the first run");
  const Path summary = folder.write("out/summary.json", "its summary");
  {
    const FileLock firstRun(recording);
    const ProcessResult second = runWorkcell({"run", scene, "--out", folder / "out"});
    EXPECT_EQ(second.status, 2);
    EXPECT_THAT(second.err, HasSubstr("another run is writing"));
    EXPECT_EQ(readBytes(recording) + readBytes(summary), "of the first runits summary");
  }
  EXPECT_EQ(runWorkcell({"run", scene, "--out", folder / "out"}).status, 0);
}

TEST(Locks, EditsAtTheSameTimeAreAllKept) {
  const ScratchFolder folder;
  const Path scene = folder.write("s.yaml", "robots: {arm: {model: ur20}}\nparams: {first: 0}\n");
  std::vector<std::future<ProcessResult>> edits(8);
  for (size_t i = 0; i < edits.size(); ++i)
    edits[i] = std::async(std::launch::async, runWorkcell,
                          std::vector<std::string>{"set", scene, fmt::format("params.p{0}={0}", i)});
  for (auto& edit : edits) EXPECT_EQ(edit.get().status, 0);
  for (size_t i = 0; i < edits.size(); ++i) EXPECT_THAT(readText(scene), HasSubstr(fmt::format("p{0}: {0}", i)));
}

}  // namespace
}  // namespace workcell
