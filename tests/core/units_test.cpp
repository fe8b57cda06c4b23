#include "core/units.hpp"

#include "core/math.hpp"
#include "support/errors.hpp"

namespace workcell {

TEST(Units, ConvertToSi) {
  EXPECT_DOUBLE_EQ(parseQuantity("55mm", Dimension::Length), 0.055);
  EXPECT_DOUBLE_EQ(parseQuantity("90 deg", Dimension::Angle), kPi / 2);
  EXPECT_DOUBLE_EQ(parseQuantity("-90°", Dimension::Angle), -kPi / 2);
  EXPECT_DOUBLE_EQ(parseQuantity("60 kPa", Dimension::Pressure), 60000);
  EXPECT_DOUBLE_EQ(parseQuantity("-3*pi/4", Dimension::Angle), -0.75 * kPi);
  EXPECT_DOUBLE_EQ(parseQuantity("2pi", Dimension::Angle), 2 * kPi);
  EXPECT_DOUBLE_EQ(parseQuantity("1e2 mm/s", Dimension::Speed), 0.1);
  EXPECT_EQ(parseQuantity("50%").dimension, Dimension::Share);
}

TEST(Units, ErrorsNameTheCause) {
  const auto error = [](const char* text) { return inputErrorOf([&] { parseQuantity(text, Dimension::Length); }); };
  EXPECT_THAT(error("3 kg"), HasSubstr("expected a length, but this is a mass"));
  EXPECT_THAT(error("3 mmm"), HasSubstr("did you mean 'mm'"));
  EXPECT_THAT(error("0,5"), HasSubstr("comma"));
  for (const char* text : {"", "nan", "inf", "1/0", "1e999", "--1", "far"}) {
    EXPECT_THAT(error(text), HasSubstr("not a finite number")) << text;
  }
}

}  // namespace workcell
