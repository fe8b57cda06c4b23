#include "formats/xacro/evaluator.hpp"
#include "support/errors.hpp"

namespace workcell::xacro {
namespace {

std::string reprOf(const std::string& source) {
  Budget budget;
  const Names none{[](const std::string&, Scope*) { return std::nullopt; }, [] { return std::vector<std::string>(); }};
  return evaluate(source, none, budget).repr();
}

}  // namespace

// The answers are those of Python 3.11.
TEST(Expression, AgreesWithPython) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1 + 2 * 3, 7 / 2, 4 / 2, 1./3, .5e1, 1e-5, 1e16", "(7, 3.5, 2.0, 0.3333333333333333, 5.0, 1e-05, 1e+16)"},
      {"-2 ** 2, 2 ** -1, 2 ** 3 ** 2, --1, True + 1", "(-4, 0.5, 512, 1, 2)"},
      {"-7 // 2, -7 % 3, 7 % -3, 7.5 // 2, 1 // 0.1", "(-4, 2, -2, 3.0, 9.0)"},
      {"1 < 2 < 2, 1 <= 1.0 != 2, 'a' < 'b', [1, 2] < [1, 3], '1' == 1", "(False, True, True, True, False)"},
      {"0 or 'x', 1 and [], not 1 == 2, 1 or 1 / 0, 1 if '' else 2 if 1 else 3", "('x', [], True, 1, 2)"},
      {"'b' in 'abc', 3 not in [1, 2], 'k' in dict(k=1), None is None, 0 is not None",
       "(True, True, True, True, True)"},
      {"'ab' * 2 + \"c\", [0] * 2 + [1], (1,), ()", "('ababc', [0, 0, 1], (1,), ())"},
      {"'hello'[1:-1], [1, 2, 3][::-1], [1, 2, 3][-1], 'abc'[5:], {'a': {1: 2}}['a'][1]",
       "('ell', [3, 2, 1], 3, '', 2)"},
      {"'%s_%02d %.2f%%' % ('j', 3, 0.5)", "'j_03 0.50%'"},
      {"' a  b '.split(), 'a,,b'.split(','), 'a_b_c'.split('_', 1)", "(['a', 'b'], ['a', '', 'b'], ['a', 'b_c'])"},
      {"'-'.join(['a', 'b']).upper(), 'aXa'.replace('a', 'bb'), '[1]'.strip('[]'), 'ab'.find('z')",
       "('A-B', 'bbXbb', '1', -1)"},
      {"round(2.5), round(2.675, 2), round(1250, -2), int(-2.7), int('12'), float('3')",
       "(2, 2.67, 1200, -2, 12, 3.0)"},
      {"min(3, 1.5), max([1, 4]), abs(-2), sum([1, 2.5]), len('abc'), str(1.0)", "(1.5, 4, 2, 3.5, 3, '1.0')"},
      {"radians(180) == pi, degrees(atan2(1, 1)), math.sqrt(16), floor(-0.5), log(8, 2)", "(True, 45.0, 4.0, -1, 3.0)"},
      {"[x * x for x in range(5) if x % 2], sum(a * b for a, b in zip([1, 2], [3, 4]))", "([1, 9], 11)"},
      {"list(map(float, '1 2'.split())), sorted(dict(b=1, a=2)), list(enumerate('a'))",
       "([1.0, 2.0], ['a', 'b'], [(0, 'a')])"},
      {"dict(a=1).get('b', 5), list(dict(a=1).items()), [4, 5].pop(0), [4, 5].index(5)", "(5, [('a', 1)], 4, 1)"},
      {"isinstance(1.5, (int, str)), type('a') == str, any([0, 1]), all([])", "(False, True, True, True)"},
  };
  for (const auto& [source, answer] : cases) EXPECT_EQ(reprOf(source), answer) << source;
}

TEST(Expression, NamesWhatIsWrongOrUnsupported) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1 / 0", "division by zero"},
      {"sqrt(-1)", "sqrt() has no finite value"},
      {"'a' + 1", "'+' does not apply to the str 'a' and the int 1"},
      {"[1][1]", "outside the 1 items"},
      {"dict(mass=1)['mas']", "did you mean 'mass'?"},
      {"(1", "ends too soon"},
      {"2 ^ 3", "'^' is not supported"},
      {"lambda x: x", "'lambda' is not supported"},
      {"open('f')", "'open' is not defined, or not supported"},
      {"''.__class__", "'__class__' are not supported"},
      {"sorted([1], reverse=True)", "'reverse' of sorted() is not supported"},
      {"9 ** 9 ** 9", "not a finite number"},
      {"'a' * 10 ** 12", "limit"},
      {"range(10 ** 12)", "limit"},
      {"[[range(1000) for a in range(1000)] for b in range(1000)]", "limit"},
      {std::string(500, '(') + "1" + std::string(500, ')'), "limit"},
  };
  for (const auto& item : cases) EXPECT_THAT(inputErrorOf([&] { reprOf(item.first); }), HasSubstr(item.second));
}

}  // namespace workcell::xacro
