#include "formats/svg/svg.hpp"

#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "core/random.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

MATCHER_P2(IsPoint, x, y, "") { return (arg - Vec2(x, y)).norm() < 1e-9; }

void expectSameDrawing(const Drawing& actual, const Drawing& expected) {
  ASSERT_EQ(actual.size(), expected.size());
  for (size_t i = 0; i < actual.size(); ++i) {
    ASSERT_EQ(actual[i].segments.size(), expected[i].segments.size());
    for (size_t k = 0; k < actual[i].segments.size(); ++k) {
      for (const double t : {0.0, 0.3, 0.8, 1.0}) {
        const Vec2 wanted = expected[i].segments[k].point(t);
        EXPECT_THAT(actual[i].segments[k].point(t), IsPoint(wanted.x(), wanted.y())) << "stroke " << i << ", " << k;
      }
    }
  }
}

/// On a page whose user unit is a metre.
Drawing pageWith(const std::string& body, Warnings& warnings) {
  return parseSvg("<svg width='1000cm' height='1000cm' viewBox='0 0 10 10' overflow='visible'>\n" + body + "</svg>",
                  "a.svg", warnings);
}

Drawing pageWith(const std::string& body) {
  Warnings warnings;
  Drawing drawing = pageWith(body, warnings);
  EXPECT_THAT(warnings, testing::IsEmpty());
  return drawing;
}

TEST(SvgPath, MakesOneSegmentPerCommandWithYUp) {
  const Drawing drawing = parseSvgPath("M0 0 A1 1 0 0 1 1 1 v1 h0 Q0 3 -1 2 C-1 1 -1 0 0 0 Z M5 5 M2 0 h3");
  ASSERT_EQ(drawing.size(), 2);
  const auto& segments = drawing[0].segments;
  ASSERT_EQ(segments.size(), 4);
  EXPECT_THAT(segments[0].point(1.0 / 3), IsPoint(0.5, std::sqrt(0.75) - 1));
  EXPECT_THAT(segments[1].point(0.2), IsPoint(1, -1.2));
  EXPECT_THAT(segments[2].point(0.5), IsPoint(0, -2.5));
  EXPECT_THAT(segments[3].point(0.5), IsPoint(-0.875, -0.625));
  EXPECT_THAT(drawing[1].segments[0].point(1), IsPoint(5, 0));
}

TEST(SvgPath, ReadsEverySpelling) {
  const std::pair<const char*, const char*> kSame[] = {
      {"m1,1 1-1-.5.5", "M1 1 L2 0 L1.5 0.5"},
      {"M+1e1 1E+1\n\tl2e-1,3.", "M10 10 L10.2 13"},
      {"M1 1H3 4V2v1h-1z l1 0", "M1 1 L3 1 L4 1 L4 2 L4 3 L3 3 L1 1 L2 1"},
      {"M1 1c0 1 1 1 1 0s1-1 1 0", "M1 1 C1 2 2 2 2 1 C2 0 3 0 3 1"},
      {"M1 1q1 1 2 0t2 0 2 0", "M1 1 Q2 2 3 1 Q4 0 5 1 Q6 2 7 1"},
      {"M0 0Q1 1 2 0S3 1 4 0T5 0", "M0 0 Q1 1 2 0 C2 0 3 1 4 0 Q4 0 5 0"},
      {"M1 1a1 1 0 011 1", "M1 1 A1 1 0 0 1 2 2"},
      {"M0 0A.1-.1 0 0 1 2 0", "M0 0 A1 1 0 0 1 2 0"},
      {"M0 0A0 1 0 0 1 2 0a1 1 0 1 1 0 0", "M0 0 L2 0"},
      {"m.1.1.1 0 .1.2-.2-.2zm1 0h1", "M.1 .1 L.2 .1 L.3 .3 L.1 .1 M1.1 .1 L2.1 .1"},
  };
  for (const auto& [terse, plain] : kSame) {
    SCOPED_TRACE(terse);
    expectSameDrawing(parseSvgPath(terse), parseSvgPath(plain));
  }
}

TEST(SvgPath, RecoversAnEllipseFromTheEndsOfItsArc) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Vec2 radii{random.uniform(0.5, 3), random.uniform(0.5, 3)};
    const double tilt = random.uniform(-180, 180);
    const double start = random.uniform(-kPi, kPi);
    const double sweep = random.uniform(-6.2, 6.2);
    const auto at = [&](double t) -> Vec2 {
      const Vec2 onCircle(std::cos(start + t * sweep), std::sin(start + t * sweep));
      return Vec2(1, 2) + Eigen::Rotation2Dd(tilt * kDegree) * radii.cwiseProduct(onCircle);
    };
    const Drawing arc =
        parseSvgPath(fmt::format("M{} {}A{} {} {} {:d} {:d} {} {}", at(0).x(), at(0).y(), radii.x(), radii.y(), tilt,
                                 std::abs(sweep) > kPi, sweep > 0, at(1).x(), at(1).y()));
    Eigen::AlignedBox2d sampled;
    for (int i = 0; i <= 500; ++i) sampled.extend(arc[0].segments[0].point(i / 500.0));
    EXPECT_THAT(arc[0].segments[0].point(0.3), IsPoint(at(0.3).x(), -at(0.3).y()));
    EXPECT_LT((boundsOf(arc).min() - sampled.min()).norm() + (boundsOf(arc).max() - sampled.max()).norm(), 3e-4);
  }
}

TEST(SvgPath, SaysWhereItIsWrong) {
  const auto errorOf = [](const std::string& data) { return inputErrorOf([&] { parseSvgPath(data); }); };
  EXPECT_THAT(errorOf("L1 1"), HasSubstr("first command M"));
  EXPECT_THAT(errorOf("M0 0 L1"), HasSubstr("expected a number at the end"));
  EXPECT_THAT(errorOf("M0 0 X1 1"), AllOf(HasSubstr("a command"), HasSubstr("character 6, 'X1 1'")));
  EXPECT_THAT(errorOf("M0 0 A1 1 0 2 0 1 1"), HasSubstr("flag"));
  EXPECT_THAT(errorOf("M0 0 h1e999"), HasSubstr("within"));
  EXPECT_THAT(errorOf("M0 0 h-inf"), HasSubstr("a number"));
  EXPECT_THAT(errorOf("M0 0 h1 z 3"), HasSubstr("a command"));
  EXPECT_THAT(errorOf("M1 1"), HasSubstr("draws nothing"));
  std::string endless = "M0 0h";
  for (int i = 0; i < 200'001; ++i) endless += " 1";
  EXPECT_THAT(errorOf(endless), HasSubstr("limit is 200000 segments"));
}

TEST(Drawing, FitsItsCurvesAndNotTheirControlPoints) {
  const Eigen::AlignedBox2d arch = boundsOf(fitted(parseSvgPath("M1 1 c0 4 2 4 2 0"), {0.5, 0.3}));
  EXPECT_THAT(arch.min(), IsPoint(-0.1, -0.15));
  EXPECT_THAT(arch.max(), IsPoint(0.1, 0.15));
  expectSameDrawing(fitted(parseSvgPath("M3 3 h7"), {2, 1}), parseSvgPath("M-1 0 H1"));
}

TEST(SvgFile, DrawsShapesAsTheirPaths) {
  const std::pair<const char*, const char*> kSame[] = {
      {"<rect x='1' y='2' width='30%' height='4'/>", "M1 2h3v4h-3z"},
      {"<rect width='4' height='3' ry='1'/>", "M1 0h2a1 1 0 011 1v1a1 1 0 01-1 1h-2a1 1 0 01-1-1v-1a1 1 0 011-1"},
      {"<rect width='4' height='2' rx='9'/>", "M2 0a2 1 0 012 1 2 1 0 01-2 1 2 1 0 01-2-1 2 1 0 012-1"},
      {"<svg:line x1='1' y1='2' x2='3'/>", "M1 2 3 0"},
      {"<polyline points='0,0 1,0 1,1'/><polygon points='0,0 1,0 1,1'/>", "M0 0h1v1M0 0h1v1z"},
      {"<g transform='translate(1) scale(2,3)'><a><path transform='rotate(90 1 0)' d='M1 0h1'/></a></g>", "M3 0v3"},
      {"<path transform='matrix(1 2 3 4 5 6),skewX(45)skewY(45)' d='M0 0h1'/>", "M5 6l5 8"},
      {"<defs><path id='p' d='M0 0h1'/></defs><use xlink:href='#p' x='1' transform='scale(2)'/>", "M2 0h2"},
      {"<symbol id='s' viewBox='0 0 1 1'><line x2='1'/></symbol><use href='#s' width='4' height='2'/>", "M1 0h2"},
      {"<svg x='1' width='2' height='4' viewBox='1 1 1 1' preserveAspectRatio='none' overflow='auto'><line "
       "x2='1'/></svg>",
       "M-1-4h2"},
      {"<switch><foreignObject requiredExtensions='x'/><line x2='1'/><line x2='2'/></switch>", "M0 0h1"},
  };
  for (const auto& [shape, path] : kSame) {
    SCOPED_TRACE(shape);
    expectSameDrawing(pageWith(shape), parseSvgPath(path));
  }
  const Drawing round = pageWith("<circle cx='1' cy='2' r='3'/><ellipse rx='2' ry='1'/>");
  EXPECT_THAT(round[0].segments[0].point(0.25), IsPoint(1, -5));
  EXPECT_THAT(boundsOf({round[1]}).sizes(), IsPoint(4, 2));
}

TEST(SvgFile, HasItsRealSize) {
  const std::pair<const char*, double> kMetresPerUnit[] = {
      {"width='210mm' height='297mm' viewBox='0 0 210 297'", 0.001},
      {"width='2in' viewBox='0 0 2 1'", 0.0254},
      {"height='72pt' viewBox='0 0 10 10'", 0.00254},
      {"width='100%' height='100%' viewBox='0 0 50 50'", 0.0254 / 96},
      {"width='10cm' height='10cm'", 0.0254 / 96},
  };
  const ScratchFolder folder;
  for (const auto& [page, metres] : kMetresPerUnit) {
    Warnings warnings;
    const Path file = folder.write("a.svg", fmt::format("<svg {}><path d='M0 0l1 1'/></svg>", page));
    EXPECT_THAT(loadSvg(file, warnings)[0].segments[0].point(1), IsPoint(metres, -metres)) << page;
  }
}

TEST(SvgFile, SkipsWhatIsHiddenAndWarnsOfWhatItCannotDraw) {
  Warnings warnings;
  const Drawing drawing = pageWith(R"(<g style="fill:red; display : none"><line x2="9"/><text>a</text></g>
    <g visibility="hidden"><line x2="9"/><line x2="1" style="visibility:visible"/></g>
    <clipPath><line x2="9"/></clipPath><sodipodi:namedview/><line x2="9" opacity="0"/><line x2="9" fill="none"/>
    <text>b</text><text>c</text><image/><use href="other.svg#a"/>)",
                                   warnings);
  expectSameDrawing(drawing, parseSvgPath("M0 0h1"));
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("a.svg:5: text"), HasSubstr("images"), HasSubstr("other.svg")));
}

TEST(SvgFile, NamesTheLineAndTheCause) {
  const auto errorOf = [](const std::string& body) { return inputErrorOf([&] { pageWith(body); }); };
  EXPECT_THAT(errorOf("<g>\n<path d='M0 0 L1 x'/></g>"), HasSubstr("a.svg:3: path data: expected a number"));
  EXPECT_THAT(errorOf("<g transform='rotate(1 2)'/>"), HasSubstr("a.svg:2: there is no transform 'rotate' of 2"));
  EXPECT_THAT(errorOf("<circle r='-1'/>"), HasSubstr("'r' cannot be negative"));
  EXPECT_THAT(errorOf("<circle r='3 miles'/>"), HasSubstr("not a length"));
  EXPECT_THAT(errorOf("<circle r='1e9' transform='scale(1e9)'/>"), HasSubstr("too large"));
  EXPECT_THAT(errorOf("<text>a</text>"), AllOf(HasSubstr("no visible shape"), HasSubstr("Object to Path")));
  EXPECT_THAT(errorOf("<g id='a'><use href='#a'/></g>"), HasSubstr("<use> inside it"));
  std::string copies = "<g id='0'/>";
  for (int i = 0; i < 40; ++i) copies += fmt::format("<g id='{0}'><use href='#{1}'/><use href='#{1}'/></g>", i + 1, i);
  EXPECT_THAT(errorOf(copies), HasSubstr("limit"));
}

TEST(SvgFile, ReadsTheShippedDrawing) {
  Warnings warnings;
  const Drawing gear = loadSvg(dataFolder() / "scenes/drawings/gear.svg", warnings);
  EXPECT_THAT(warnings, testing::IsEmpty());
  EXPECT_EQ(gear.size(), 7);
  EXPECT_NEAR(boundsOf(gear).sizes().x(), 0.1, 0.001);
}

TEST(SvgStyles, DecideWhatShowsByTheCascade) {
  const std::pair<const char*, const char*> kSheetsAndShown[] = {
      {".b {display: none}", "14"},
      {"#p, g > [data-x^='y'] {visibility: hidden}", "24"},
      {"g line {display: none} .a .b {display: inline}", "234"},
      {"#p {opacity: 1} line {opacity: 0%}", "1"},
      {"line {stroke: red !important} #p {stroke: none} .b {stroke: transparent ! IMPORTANT}", "14"},
      {"#p + line, :root > :last-child {stroke-width: 0px}", "13"},
      {"#p ~ :not(.c) {stroke-opacity: 0}", "134"},
      {"g :nth-child(odd) {stroke: rgba(0, 0, 0, 0)} line:hover {display: none}", "24"},
      {"/* .b {display: none} */ @font-face {src: url(a;b)} @media print {* {display: none}}", "1234"},
      {"<![CDATA[@media screen {g {color: #0000; stroke: currentColor}}]]>", "4"},
  };
  for (const auto& [sheet, shown] : kSheetsAndShown) {
    std::string lengths;
    for (const PenStroke& stroke :
         pageWith(fmt::format("<g class='a' stroke='red' fill='none'><line id='p' x2='1'/><line class='b' x2='2'/>"
                              "<line class='c  b' data-x='yes' x2='3'/></g><defs><style>{}</style></defs>"
                              "<line x2='4' stroke='red' fill='none'/>",
                              sheet)))
      lengths += fmt::format("{:.0f}", stroke.segments[0].point(1).x());
    EXPECT_EQ(lengths, shown) << sheet;
  }
}

TEST(SvgStyles, MoveAndShapeElements) {
  const std::pair<const char*, const char*> kStylesAndPaths[] = {
      {"transform: translateX(50%) scaleY(2)", "M6 2h2v2"},
      {"transform: rotate(0.25turn); transform-origin: center", "M9 1v2h-1"},
      {"transform: scale(2); transform-box: fill-box; transform-origin: right bottom", "M-1 0h4v2"},
      {"d: path(&quot;M0 0h1v3&quot;); transform: none", "M0 0h1v3"},
  };
  for (const auto& [style, path] : kStylesAndPaths) {
    SCOPED_TRACE(style);
    expectSameDrawing(pageWith(fmt::format("<path d='M1 1h2v1' transform='scale(7)' style='{}'/>", style)),
                      parseSvgPath(path));
  }
}

TEST(SvgStyles, NestedRulesAndAnimationsAreNamed) {
  Warnings warnings;
  const Drawing drawing = pageWith(
      "<style>.a {b {fill: red} display: none}</style><circle class='a' r='1'/>"
      "<circle r='2'><set attributeName='r' to='3'/></circle>"
      "<g stroke='red' fill='none'><circle r='4' style='stroke: initial'/></g>",
      warnings);
  EXPECT_EQ(drawing.size(), 1);
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("inside another"), HasSubstr("animations")));
}

TEST(SvgStyles, WhatIsNotHonouredIsNamed) {
  Warnings warnings;
  const Drawing drawing = parseSvg(R"svg(<svg viewBox="0 0 10 10" stroke="red">
    <style>@import "a.css"; a:has(b) {fill: none} @media (min-width: 9px) {} circle {opacity: var(--a)}</style>
    <switch><title/><circle r="1" systemLanguage="de"/><circle cx="5" cy="5" r="1"/><circle r="2"/></switch>
    <line x1="20" x2="30"/><line x2="30" stroke-dasharray="1 1" marker-end="url(#a)"/><line x2="3" stroke="none"/></svg>)svg",
                                   "a.svg", warnings);
  EXPECT_EQ(drawing.size(), 2);
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("@import"), HasSubstr("a:has(b)"), HasSubstr("min-width"),
                                             HasSubstr("var()"), HasSubstr("outside the page"), HasSubstr("markers"),
                                             HasSubstr("drawn whole"), HasSubstr("dashed"), HasSubstr("no stroke")));
}

}  // namespace
}  // namespace workcell
