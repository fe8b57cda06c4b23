#include <fmt/format.h>

#include <cstdlib>

#include "core/text.hpp"
#include "formats/xacro/expander.hpp"
#include "loading.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class Xacro : public testing::Test {
 protected:
  /// Writes a file whose body starts on line 2. In the body, "x:" is short for "xacro:".
  Path write(const std::string& name, std::string body) const {
    for (size_t at = 0; (at = body.find("x:", at)) != std::string::npos;) body.replace(at, 2, "xacro:");
    return folder.write(name, "<robot xmlns:xacro='http://www.ros.org/wiki/xacro'>\n" + body + "</robot>");
  }

  /// What is inside <robot> after expansion, on one line.
  std::string expanded(const std::string& body, const std::map<std::string, std::string>& args = {}) {
    const Path file = write("main.xacro", body);
    PackageFinder packages(file, {});
    const std::vector<std::string> lines = split(xmlText(expandXacro(readXml(file), args, packages, warnings)), '\n');
    std::string text = lines.size() < 5 ? "" : join({lines.begin() + 2, lines.end() - 2}, "");
    std::ranges::replace(text, '"', '\'');
    return text;
  }

  std::string errorOf(const std::string& body) {
    return inputErrorOf([&] { expanded(body); });
  }

  ScratchFolder folder;
  Warnings warnings;
};

TEST_F(Xacro, PropertiesAreLazyAndTyped) {
  EXPECT_EQ(expanded("<x:property name='a' value='${b * 2}'/><x:property name='b' value='3'/>"
                     "<x:property name='b' default='9'/><x:property name='on' value='true'/>"
                     "<v a='${a + 1} ${a / 4}' on='${on}' cost='$5 $${a}'>${b}</v>"),
            "<v a='7 1.5' on='True' cost='$5 ${a}'>3</v>");
}

TEST_F(Xacro, ScopesFollowTheCalls) {
  EXPECT_EQ(expanded("<x:property name='p' value='1'/>"
                     "<x:macro name='inner'><x:property name='up' value='${p}' scope='parent'/>"
                     "  <x:property name='top' value='${p + 1}' scope='global'/></x:macro>"
                     "<x:macro name='outer' params='p'><x:inner/><v up='${up}'/></x:macro>"
                     "<x:outer p='5'/><v p='${p}' top='${top}'/>"),
            "<v up='5'/><v p='1' top='6'/>");
}

TEST_F(Xacro, ParametersHaveDefaultsAndAreForwarded) {
  EXPECT_EQ(expanded("<x:property name='c' value='7'/>"
                     "<x:macro name='m' params=\"a:='0 0 ${c}' b:=${c + 1}\n c:=^ d:=^|4 e:='' f=2\">"
                     "<v all='${a};${b};${c};${d};${e};${f}'/></x:macro><x:m/><x:call macro='m' d='1'/>"),
            "<v all='0 0 7;8;7;4;;2'/><v all='0 0 7;8;7;1;;2'/>");
}

TEST_F(Xacro, BlocksAreInsertedWholeOrAsContent) {
  EXPECT_EQ(expanded("<x:property name='late'><l n='${n}'/></x:property>"
                     "<x:macro name='m' params='n *one **many'><x:insert_block name='many'/>"
                     "<x:insert_block name='one'/><x:insert_block name='late'/></x:macro>"
                     "<x:m n='1'><x:if value='1'><a/></x:if><wrap><b/><c/></wrap></x:m>"),
            "<b/><c/><a/><l n='1'/>");
}

TEST_F(Xacro, MacrosLoopByRecursion) {
  EXPECT_EQ(expanded("<x:macro name='each' params='items'><x:if value='${items}'>"
                     "<x:element x:name='${items.pop(0)}'><x:attribute name='left' value='${len(items)}'/></x:element>"
                     "<x:each items='${items}'/></x:if></x:macro><x:each items=\"${['a', 'b']}\"/>"),
            "<a left='1'/><b left='0'/>");
}

TEST_F(Xacro, ArgumentsAndTheEnvironmentAreSubstituted) {
  setenv("WORKCELL_TEST_SIDE", "left", 1);
  EXPECT_EQ(expanded("<x:arg name='n' default='1'/><x:arg name='on' default='false'/>"
                     "<x:unless value='$(arg on)'><v n='${$(arg n) * 2}' e=\"$(eval (arg('n') + n) * 2)\" "
                     "s='$(env WORKCELL_TEST_SIDE)' o='$(optenv WORKCELL_TEST_UNSET 0 1)'/></x:unless>",
                     {{"n", "4"}, {"onn", "true"}}),
            "<v n='8' e='16' s='left' o='0 1'/>");
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("no argument 'onn'; did you mean 'on'?")));
}

TEST_F(Xacro, IncludesAreRelativeAndMayHaveANamespace) {
  write("parts/size.xacro", "<x:property name='size' value='2'/>");
  write("parts/wheel.xacro", "<x:include filename='size.xacro'/><x:macro name='m'><w r='${size}'/></x:macro>");
  EXPECT_EQ(expanded("<x:property name='size' value='1'/><x:include filename='parts\\wheel.xacro' ns='w'/>"
                     "<x:include filename='gone.xacro' optional='true'/><x:w.m/><v a='${size} ${w.size}'/>"
                     "<x:include filename='parts/s*.xacro'/><v a='${size}'/>"),
            "<w r='2'/><v a='1 2'/><v a='2'/>");
}

TEST_F(Xacro, YamlHasUnitsAndItsLastRepeatedKeyWins) {
  folder.write("c.yaml", "arm: {turn: !degrees 180, long: !millimeters 2*250, n: 1, n: 2, ok: yes, id: '7'}");
  EXPECT_EQ(expanded("<x:property name='c' value=\"${xacro.load_yaml('c.yaml')['arm']}\"/>"
                     "<v a=\"${c.turn == pi} ${c['long']} ${c.n} ${c.ok} ${c.id * 2}\"/>"),
            "<v a='True 0.5 2 True 77'/>");
}

TEST_F(Xacro, AMissingPackageMattersOnlyWhenItsFileIsNeeded) {
  EXPECT_EQ(expanded("<gazebo>$(find no_such_plugin)/c.yaml</gazebo>"),
            "<gazebo>package://no_such_plugin/c.yaml</gazebo>");
  EXPECT_THAT(errorOf("<x:include filename='$(find no_such_plugin)/a.xacro'/>"),
              AllOf(HasSubstr(":2: cannot find the package 'no_such_plugin'"), HasSubstr(folder.path().string())));
}

TEST_F(Xacro, ErrorsNameTheFileLineAndCause) {
  write("bad.xacro", "\n<x:property name='p' value='${1 +}'/>");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<x:include filename='bad.xacro'/><v a='${p}'/>", "bad.xacro:3: the expression ends too soon (in ${1 +})"},
      {"<x:property name='width' value='1'/>\n<v a='${widht}'/>",
       ":3: 'widht' is not defined, or not supported; did you mean 'width'?"},
      {"<x:property name='a' value='${a}'/><v a='${a}'/>", "'a' is defined by itself"},
      {"<v a='${1'/>", "lacks its closing '}'"},
      {"<v a='$(arg who)'/>", "--arg who:=VALUE"},
      {"<v a='$(command ls)'/>", ":2: $(command) is not supported"},
      {"<x:if value='maybe'/>", "neither true nor false"},
      {"<x:macro name='wheel' params='r'/>\n<x:whel/>", ":3: there is no macro 'whel'; did you mean 'wheel'?"},
      {"<x:macro name='m' params='r'/><x:m/>", "needs the parameter 'r'"},
      {"<x:macro name='m' params='r'/><x:m r='1' s='2'/>", "has no parameter 's'"},
      {"<x:macro name='m' params='*b'/><x:m/>", "needs a block"},
      {"<x:arg name='type' default='none'/><x:include filename='$(arg type).xacro'/>", "--arg type:=VALUE"},
      {"<x:include filename='main.xacro'/>", "the includes form a cycle"},
      {"<x:macro name='m'><x:m/></x:macro><x:m/>", "nested past the limit"},
  };
  for (const auto& [body, message] : cases) EXPECT_THAT(errorOf(body), HasSubstr(message)) << body;
}

TEST_F(Xacro, RunawayExpansionIsRefused) {
  std::string macros = "<x:macro name='m0'><v/></x:macro>";
  std::string texts = "<x:property name='p0' value='text'/>";
  for (int i = 1; i <= 40; ++i) {
    macros += fmt::format("<x:macro name='m{0}'><x:m{1}/><x:m{1}/></x:macro>", i, i - 1);
    texts += fmt::format("<x:property name='p{0}' value='${{p{1}}}${{p{1}}}'/>", i, i - 1);
  }
  EXPECT_THAT(errorOf(macros + "<x:m40/>"), HasSubstr("limit"));
  EXPECT_THAT(errorOf(texts + "<v a='${p40}'/>"), HasSubstr("limit"));
}

TEST_F(Xacro, UrdfErrorsPointIntoTheMacro) {
  write("link.xacro",
        "<x:macro name='m' params='r'><link name='a'>\n<inertial><mass value='${r}'/></inertial></link></x:macro>");
  const Path file = write("robot.urdf", "<x:include filename='link.xacro'/><x:m r='-1'/>");
  EXPECT_THAT(inputErrorOf([&] { loadRobot(file); }), HasSubstr("link.xacro:3: the mass is negative"));
}

TEST_F(Xacro, TextAndElementsAreEvaluatedInTheirOrder) {
  EXPECT_EQ(
      expanded("<x:macro name='m' params='**b'>(<x:insert_block name='b'/>)</x:macro><x:property name='p' value='1'/>"
               "<v>${p}<x:property name='p' value='2'/>${p}<x:m><b>${u'a'}</b></x:m>${p}</v>"),
      "<v>12(a)2</v>");
}

TEST_F(Xacro, IncludesTakeEveryWildcard) {
  for (const char* name : {"a1", "a2", "a3", "b1"})
    write(fmt::format("parts/{}.xml", name), fmt::format("<{}/>", name));
  const auto included = [&](const char* pattern) {
    return expanded(fmt::format("<x:include filename='{}'/>", pattern));
  };
  EXPECT_EQ(included("parts/?1.xml"), "<a1/><b1/>");
  EXPECT_EQ(included("parts/a[2-3].xml"), "<a2/><a3/>");
  EXPECT_EQ(included("p*/[!a]*.xml"), "<b1/>");
  EXPECT_EQ(included("parts/c?.xml"), "");
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("no file matches")));
}

TEST_F(Xacro, YamlKeepsQuotedKeysAsTextAndEveryMerge) {
  folder.write("k.yaml", "{1: a, '2': b, <<: {p: 1, q: 2}, <<: {q: 3}}");
  EXPECT_EQ(expanded("<x:property name='k' value=\"${xacro.load_yaml('k.yaml')}\"/>"
                     "<v a=\"${k[1]} ${k['2']} ${k.p} ${k.q}\"/>"),
            "<v a='a b 1 3'/>");
}

TEST_F(Xacro, YamlNumbersAreThoseOfPyYaml) {
  folder.write(
      "n.yaml",
      "[1e-3, 1.0e3, 1.0e-3, 010, 09, 0x1F, 0b11, 1_000, -1:30, 1:30.5, .5, -.5, +1., 0, tRue, Off, !!float 1]");
  EXPECT_EQ(
      expanded(
          "<v>${xacro.load_yaml('n.yaml') == "
          "['1e-3', '1.0e3', 0.001, 8, '09', 31, 3, 1000, -90, 90.5, 0.5, '-.5', 1.0, 0, 'tRue', False, 1.0]}</v>"),
      "<v>True</v>");
}

}  // namespace
}  // namespace workcell
