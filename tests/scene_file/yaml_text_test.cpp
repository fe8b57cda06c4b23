#include "scene_file/edit/yaml_text.hpp"

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "support/errors.hpp"

namespace workcell {
namespace {

YamlPath dotted(const std::string& path) { return path.empty() ? YamlPath() : split(path, '.'); }

template <class Edit>
std::string after(const std::string& text, Edit edit) {
  YamlText yaml(text, "f.yaml");
  edit(yaml);
  return yaml.text();
}

std::string afterSet(const std::string& text, const std::string& path, const std::string& value) {
  return after(text, [&](YamlText& yaml) { yaml.set(dotted(path), parseYamlValue(value)); });
}

std::string afterInsert(const std::string& text, const std::string& path, size_t index, const std::string& value) {
  return after(text, [&](YamlText& yaml) { yaml.insert(dotted(path), index, parseYamlValue(value)); });
}

std::string afterRemove(const std::string& text, const std::string& path) {
  return after(text, [&](YamlText& yaml) { yaml.remove(dotted(path)); });
}

std::string afterMove(const std::string& text, const std::string& path, size_t from, size_t to) {
  return after(text, [&](YamlText& yaml) { yaml.move(dotted(path), from, to); });
}

TEST(YamlText, SetsOnlyTheBytesThatDiffer) {
  EXPECT_EQ(afterSet("# größe ±\na:   1   # one\n\nb: 2", "a", "5 mm"), "# größe ±\na:   5 mm   # one\n\nb: 2");
  EXPECT_EQ(afterSet("a: [ 90° ,2,  '3' ]\n", "a", "[90°, 7, 3]"), "a: [ 90° ,7,  '3' ]\n");
  EXPECT_EQ(afterSet("a:\n  x: 1  # x\n  y: 2\n", "a", "{z: 3, x: 1}"), "a:\n  x: 1  # x\n  z: 3\n");
  EXPECT_EQ(afterSet("a: |\n  two\n  lines\n\nb: 2\n", "a", "one"), "a: one\n\nb: 2\n");
}

TEST(YamlText, FillsEmptyValues) {
  EXPECT_EQ(afterSet("a:  # none\nb:\n", "a", "1"), "a: 1  # none\nb:\n");
  EXPECT_EQ(afterSet("{a, b: }", "a", "1"), "{a: 1, b: }");
  EXPECT_EQ(afterSet("{a, b: }", "b", "1"), "{a, b: 1}");
  EXPECT_EQ(afterSet("-\n- 2\n", "0", "1"), "- 1\n- 2\n");
  EXPECT_EQ(afterSet("# nothing yet", "", "a: 1"), "# nothing yet\na: 1\n");
}

TEST(YamlText, ChangesBetweenOneLineAndMany) {
  EXPECT_EQ(afterSet("a:  # head\n  - 1\n  - 2\nb: 3\n", "a", "x"), "a: x  # head\nb: 3\n");
  EXPECT_EQ(afterSet("a: x  # head\nb: 3\n", "a", "- 1\n- 2"), "a:  # head\n  - 1\n  - 2\nb: 3\n");
  EXPECT_EQ(afterSet("- release  # now\n", "0", "release: {width: 1}"), "- release: {width: 1}  # now\n");
  EXPECT_EQ(afterSet("a: [x]\n", "a.0", "k: 1\nl: 2"), "a: [{k: 1, l: 2}]\n");
}

TEST(YamlText, QuotesWhatWouldBeMisread) {
  for (const char* text :
       {"#d9534f", "a, b", "null", "", " x", "*", "a: b", "- x", "two\nlines", "\"\\", "\xe2\x80\xa8"}) {
    YamlText yaml("a: {b: 1}\n", "");
    yaml.set({"a", "b"}, yamlScalar(text));
    EXPECT_EQ(parseYaml(yaml.text(), "").items[0].items[0].text, text);
  }
}

TEST(YamlText, InsertsInTheStyleAround) {
  EXPECT_EQ(afterSet("a:\n    x: 1  # x\n\nb: 2", "a.y", "2"), "a:\n    x: 1  # x\n    y: 2\n\nb: 2");
  EXPECT_EQ(afterSet("a: { x: 1 }", "a.y", "2"), "a: { x: 1, y: 2 }");
  EXPECT_EQ(afterInsert("a:\n# first\n- 1\n", "a", 0, "0"), "a:\n- 0\n# first\n- 1\n");
  EXPECT_EQ(afterInsert("- - 1\n  - 2", "0", 2, "3"), "- - 1\n  - 2\n  - 3");
  EXPECT_EQ(afterInsert("[1, 3]", "", 1, "2"), "[1, 2, 3]");
  EXPECT_EQ(afterInsert("a: [\n  1  # one\n]", "a", 1, "2"), "a: [\n  1,  # one\n  2\n]");
  EXPECT_EQ(afterInsert("a: [\n  1,\n]", "a", 1, "2"), "a: [\n  1,\n  2,\n]");
  EXPECT_EQ(afterInsert("a: []  # none\n", "a", 0, "wait: 1"), "a:  # none\n  - wait: 1\n");
  EXPECT_EQ(afterSet("a: [wait: 1, x]", "a.0.b", "2"), "a: [{wait: 1, b: 2}, x]");
}

TEST(YamlText, RemovesAnEntryAndLeavesTheCommentsAround) {
  EXPECT_EQ(afterRemove("# top\na: 1  # of a\n\n# of b\nb: 2\n", "a"), "# top\n\n# of b\nb: 2\n");
  EXPECT_EQ(afterRemove("a: 1\nb:\n  - 2", "b"), "a: 1");
  EXPECT_EQ(afterRemove("- a: 1\n  b: 2\n", "0.a"), "- b: 2\n");
  EXPECT_EQ(afterRemove("a:  # head\n  # note\n  - 1\nb: 2\n", "a.0"), "a: []  # head\n  # note\nb: 2\n");
  EXPECT_EQ(afterRemove("[1, 2, 3]", "0"), "[2, 3]");
  EXPECT_EQ(afterRemove("{a: 1, b: 2}", "b"), "{a: 1}");
  EXPECT_EQ(afterRemove("[\n  1,  # one\n  2  # two\n]", "1"), "[\n  1  # one\n]");
}

TEST(YamlText, MovesAnItemWithItsComments) {
  const std::string steps = "s:\n  # first\n  - a  # one\n  - b:\n      c: 1\n\n  - d";
  EXPECT_EQ(afterMove(steps, "s", 0, 2), "s:\n  - b:\n      c: 1\n\n  - d\n  # first\n  - a  # one");
  EXPECT_EQ(afterMove(steps, "s", 1, 0), "s:\n  - b:\n      c: 1\n  # first\n  - a  # one\n\n  - d");
  EXPECT_EQ(afterMove("[a,b,  {c: 1}]", "", 2, 0), "[{c: 1},a,  b]");
}

TEST(YamlText, RenamesAndCopiesEntries) {
  const std::string text = "a:   {x: 1 mm}  # one\nb:\n  y: 2  # two\n  z: 3\n";
  EXPECT_EQ(after(text, [](YamlText& yaml) { yaml.renameKey({"a"}, "c"); }), "c" + text.substr(1));
  EXPECT_EQ(after(text, [](YamlText& yaml) { yaml.copy({"b"}, "c"); }), text + "c:\n  y: 2  # two\n  z: 3\n");
  EXPECT_THAT(inputErrorOf([&] { YamlText(text, "f").renameKey({"a"}, "b"); }), HasSubstr("f:2:1: there is a 'b'"));
}

TEST(YamlText, KeepsAnchorsAndWritesAliasesOut) {
  const std::string text = "a: &base {x: 1, y: &n 2}\nb: *base\nc: {<<: *base, z: *n}\n";
  EXPECT_EQ(afterSet(text, "a.y", "5"), "a: &base {x: 1, y: &n 5}\nb: *base\nc: {<<: *base, z: *n}\n");
  EXPECT_EQ(afterSet(text, "b.x", "5"), "a: &base {x: 1, y: &n 2}\nb: {x: 5, y: 2}\nc: {<<: *base, z: *n}\n");
  EXPECT_EQ(afterSet(text, "c.x", "5"), "a: &base {x: 1, y: &n 2}\nb: *base\nc: {<<: *base, z: *n, x: 5}\n");
  EXPECT_EQ(after("a: &k [1]\nb: *k\n", [](YamlText& yaml) { yaml.copy({"a"}, "c"); }), "a: &k [1]\nc: [1]\nb: *k\n");
}

TEST(YamlText, RefusesWhatWouldBreakAnAlias) {
  const std::string text = "a: &base {x: 1}\nc: {<<: *base, z: 2}\n";
  YamlText yaml(text, "f");
  EXPECT_THAT(inputErrorOf([&] { yaml.remove({"a"}); }), HasSubstr("no anchor '&base'"));
  EXPECT_THAT(inputErrorOf([&] { yaml.remove({"c", "x"}); }), HasSubstr("f:1:11: 'x' is merged in"));
  EXPECT_THAT(inputErrorOf([&] { yaml.set({"c"}, parseYamlValue("{z: 3}")); }), HasSubstr("merged"));
  EXPECT_EQ(yaml.text(), text);
}

}  // namespace
}  // namespace workcell
