#include "core/text.hpp"

#include "core/encoding.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {

TEST(Text, SuggestsTheNearestWord) {
  EXPECT_EQ(suggestion("fritcion", {"mass", "friction"}), "; did you mean 'friction'?");
  EXPECT_EQ(suggestion("weight", {"mass", "box"}), "; the choices are mass, box");
}

TEST(Text, MatchesGlobs) {
  EXPECT_TRUE(matchesGlob("arm/*/tau", "arm/elbow/tau"));
  EXPECT_TRUE(matchesGlob("*", ""));
  EXPECT_FALSE(matchesGlob("ab*ba", "aba"));
}

TEST(Text, DecodesWhatEditorsSave) {
  EXPECT_EQ(decodeText("\xef\xbb\xbf"
                       "9°\r\n"),
            "9°\n");
  EXPECT_EQ(decodeText("9\xb0\r"), "9°\n");
  EXPECT_EQ(decodeText(std::string("\xff\xfe"
                                   "9\0\xb0\0",
                                   6)),
            "9°");
  EXPECT_THAT(inputErrorOf([] { decodeText(std::string("ab\0c", 4)); }), HasSubstr("not a text file"));
}

TEST(Files, ErrorsNameTheFile) {
  const ScratchFolder folder;
  EXPECT_THAT(inputErrorOf([&] { readText(folder / "gone.yaml"); }), HasSubstr("gone.yaml: cannot read it"));
  EXPECT_THAT(inputErrorOf([&] { writeFile(folder / "no/a.txt", ""); }), HasSubstr("a.txt: cannot write it"));
}

}  // namespace workcell
