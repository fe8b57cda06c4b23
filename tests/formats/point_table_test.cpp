#include "formats/point_table.hpp"

#include <gmock/gmock.h>

namespace workcell {
namespace {

TEST(PointTable, ReadsWhatSpreadsheetsAndProgramsWrite) {
  for (const char* text : {"0.01,0.02,0.0305\n", "x,y,z\n1e-2, 0.02, 0.0305", "10 mm\t2 cm\t30.5 mm\n\n",
                           "# seam; one; of two\nn;Z (mm);y_mm;\"x [cm]\";note\n1;30,5;20;1;start\n",
                           "0.01 0.02  0.0305\n", "sep=,\nSeam 4, left\nX,Y,Z\n0.01,0.02,0.0305\n"}) {
    const std::vector<Vec3> points = parsePointTable(text, "seam.csv");
    ASSERT_EQ(points.size(), 1) << text;
    EXPECT_LT((points[0] - Vec3(0.01, 0.02, 0.0305)).norm(), 1e-12) << text;
  }
}

TEST(PointTable, NamesTheLineAndTheCause) {
  for (const auto& [text, words] :
       std::vector<std::pair<std::string, std::string>>{{"0,0,0\n1,2\n", "seam.csv:2.*needs x, y and z"},
                                                        {"x,y,height\n", "seam.csv:1.*no column 'z'"},
                                                        {"0,0,0\n0,0,5 kg\n", "seam.csv:2"},
                                                        {"x,y,z\n#REF!,0,0\n", "seam.csv:2.*REF"},
                                                        {"0,0,0,1\n", "needs a header"},
                                                        {"0,0,2500\n", "for millimetres"}}) {
    EXPECT_THAT([text = text] { parsePointTable(text, "seam.csv"); },
                testing::ThrowsMessage<InputError>(testing::ContainsRegex(words)));
  }
}

}  // namespace
}  // namespace workcell
