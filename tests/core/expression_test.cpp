#include "core/expression.hpp"

#include <fmt/format.h>

#include "core/math.hpp"
#include "core/random.hpp"
#include "support/errors.hpp"

namespace workcell {
namespace {

/// `h` is 250 mm, `n` is 3, and every signal is 2 but `later`, which is not known yet.
Quantity worked(const std::string& text) {
  const ExpressionNames names{[](const std::string& name) {
                                if (name != "h" && name != "n") throw InputError("unknown name " + name);
                                return Amount::of(parseQuantity(name == "h" ? "250 mm" : "3"));
                              },
                              [](const std::string& name) { return name == "later" ? NAN : 2.0; }};
  return evaluateExpression(text, names).quantity();
}

TEST(SceneExpressions, GiveValuesWithTheirUnits) {
  using enum Dimension;
  const std::vector<std::tuple<const char*, double, Dimension>> table{
      {"0.144 + h/2", 0.269, Length},
      {"-(1 + 2) * 3 - -1", -8, Number},
      {"8 / 4 / 2", 1, Number},
      {"1/2 in", 0.0127, Length},
      {"h / 100 mm/s", 2.5, Time},
      {"100 mm/n", 0.1 / 3, Length},
      {"n * 30°", kPi / 2, Angle},
      {"2pi / n", 2 * kPi / 3, Number},
      {"h * 90 deg", 0.125 * kPi, Length},
      {"2 kg * 9.81 m/s^2 * h", 4.905, Torque},
      {"n * 20%", 0.6, Share},
      {"50% * 1 m/s", 0.5, Speed},
      {"sqrt(h*h + 600 mm * 0.6 m)", 0.65, Length},
      {"max(h, 0.1, 30 cm) + min(0, abs(-h))", 0.3, Length},
      {"sin(30 deg) + cos(pi)", -0.5, Number},
      {"floor(0.3 / 0.1) + floor(-0.5)", 2, Number},
      {"mod(-1, 4) + mod(0.3, 0.1)", 3, Number},
      {"1 − n", -2, Number},
      {"0.1 + 0.2 == 0.3", 1, Number},
      {"1 < n <= 2", 0, Number},
      {"not n > 5 and h >= 25 cm or false", 1, Number},
      {"n != 3 and 1 / (n - 3) > 0", 0, Number},
      {"signal(belt/count) * 10 mm", 0.02, Length},
      {"signal(later) or true", 1, Number}};
  for (const auto& [text, value, dimension] : table) {
    EXPECT_NEAR(worked(text).value, value, 1e-12) << text;
    EXPECT_EQ(worked(text).dimension, dimension) << text;
  }
}

TEST(SceneExpressions, WhatIsNotKnownStaysSoButKeepsItsUnit) {
  for (const char* text : {"signal(later) > 1", "not signal(later)", "max(1, signal(later))", "1 / signal(later)"})
    EXPECT_TRUE(std::isnan(worked(text).value)) << text;
  EXPECT_EQ(worked("signal(later) * h").dimension, Dimension::Length);
}

TEST(SceneExpressions, ErrorsNameTheCause) {
  const std::vector<std::pair<std::string, const char*>> table{{"h + 2 s", "cannot add a length and a time"},
                                                               {"h < 5 deg", "cannot compare"},
                                                               {"h * h", "m^2"},
                                                               {"1 / (n - 3)", "division by zero"},
                                                               {"mod(n, 0)", "division by zero"},
                                                               {"sqrt(-n)", "negative"},
                                                               {"sin(h)", "expected an angle"},
                                                               {"1e300 * n * 1e300", "not a finite number"},
                                                               {"flor(n)", "did you mean 'floor'"},
                                                               {"n + 3 mmm", "did you mean 'mm'"},
                                                               {"n mm", "write * 1 mm"},
                                                               {"n = 3", "write =="},
                                                               {"(n + 1", "missing at the end"},
                                                               {"n * 0,5", "comma"},
                                                               {"mod(n)", "two numbers"},
                                                               {std::string(40, '(') + "n", "limit of 32"},
                                                               {std::string(1001, 'n'), "1000 characters"}};
  for (const auto& row : table)
    EXPECT_THAT(inputErrorOf([&] { worked(row.first); }), HasSubstr(row.second)) << row.first;
}

std::pair<std::string, double> randomSum(Random& random, int depth) {
  std::string text;
  double sum = 0;
  for (int term = 0; term < 3; ++term) {
    const auto [left, a] = depth == 0 ? std::pair<std::string, double>("n", 3) : randomSum(random, depth - 1);
    const int b = 1 + random.index(9);
    const bool adds = term == 0 || random.index(2) == 0;
    const bool times = random.index(2) == 0;
    text += fmt::format("{} ({}) {} {} ", adds ? '+' : '-', left, times ? '*' : '/', b);
    sum += (adds ? 1 : -1) * (times ? a * b : a / b);
  }
  return {text, sum};
}

TEST(SceneExpressions, AgreeWithTheCompilersArithmetic) {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    const auto [text, value] = randomSum(random, 2);
    EXPECT_NEAR(worked(text).value, value, 1e-8) << text;
  }
}

}  // namespace
}  // namespace workcell
