#include "formats/yaml/yaml_writer.hpp"

#include <gtest/gtest.h>

namespace workcell {
namespace {

TEST(YamlWriter, CharactersThatYamlRefusesReadBackAsTheyWere) {
  for (const std::string odd : {"\x01", "\x7f", "\xc2\x85", "\xc2\x90", "\xe2\x80\xa8", "\xef\xbf\xbf", "°", "é"}) {
    const std::string text = "x" + odd + "y";
    EXPECT_EQ(parseYaml(scalarText(text), "odd.yaml").text, text);
  }
}

}  // namespace
}  // namespace workcell
