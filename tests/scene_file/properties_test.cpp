// Seeded random edits of every shipped scene, and of a text in every style that YAML has.

#include <fmt/format.h>

#include <set>

#include "core/random.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/edit/scene_document.hpp"
#include "scene_file/shipped_scenes.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

constexpr const char* kEveryStyle = R"(# Größe
---
plain:   90°   # c1
empty:
text: >
  folded
  text

indentless:
- a: 1  # c2
  b: [1,2 , 3]
# c3
- - x  # c4
  - 'y'
-
  "k": v
flow: {
    a: [],  # c5
    # c6
    b: {c: 1,
        d: 2},
  }
pairs: [wait: 1, release]
last:
    # c7
    deep: {x: 1})";

void collectPaths(const YamlNode& node, const YamlPath& path, std::vector<YamlPath>& paths) {
  for (size_t i = 0; i < node.items.size(); ++i) {
    paths.push_back(path / node.stepTo(i));
    collectPaths(node.items[i], path / node.stepTo(i), paths);
  }
}

YamlPath anyPath(const YamlNode& root, Random& random) {
  std::vector<YamlPath> paths;
  collectPaths(root, {}, paths);
  YamlPath path = paths[random.index(paths.size())];
  // Most values are leaves, and whole entries are as interesting.
  path.resize(path.size() - std::min<size_t>(random.index(3), path.size() - 1));
  return path;
}

YamlNode anyValue(Random& random) {
  const std::array values{"7 mm",     "\"a, b\"", "[1, 2°]", "{p: 1, q: [2]}", "p: 1\nq:\n  - 2\n  - r: 3",
                          "- 1\n- 2", "[]"};
  return parseYamlValue(values.at(random.index(values.size())));
}

/// Those that start outside the lines of `deleted`.
std::multiset<std::string> commentsOf(const std::string& text, const YamlNode* deleted = nullptr) {
  std::multiset<std::string> comments;
  const YamlSource span = deleted == nullptr ? YamlSource() : deleted->source;
  const size_t begin = span.keyEnd > 0 ? span.keyBegin : span.begin;
  for (size_t at = 0; (at = text.find("# ", at)) != std::string::npos; at = text.find('\n', at)) {
    const bool gone = deleted != nullptr && at >= begin && at < text.find('\n', span.end);
    if (!gone) comments.emplace(trim(text.substr(at, text.find('\n', at) - at)));
  }
  return comments;
}

/// Makes one edit of the text, and the same of a plain tree. Gives the comments that must be left.
std::multiset<std::string> editBoth(YamlText& yaml, YamlNode& tree, Random& random) {
  const YamlPath path = anyPath(tree, random);
  const YamlPath above = parentOf(path);
  YamlNode& parent = *tree.at(above);
  std::vector<YamlNode>& items = parent.items;
  const ptrdiff_t index = tree.at(path) - items.data();
  const int other = random.index(items.size());
  YamlNode value = anyValue(random);
  value.key = parent.isMap() ? fmt::format("k{}", random.next() % 100'000) : "";
  const int kind = random.index(6);
  const auto kept = commentsOf(yaml.text(), kind < 2 ? &yaml.at(path) : nullptr);
  if (kind == 0 || (kind == 1 && tree.items.size() == 1)) {
    yaml.set(path, value);
    items[index].assign(value);
  } else if (kind == 1) {
    yaml.remove(path);
    items.erase(items.begin() + index);
  } else if (kind < 4) {
    yaml.insert(above, other + kind - 2, value);
    items.insert(items.begin() + other + kind - 2, value);
  } else if (kind == 4) {
    yaml.copy(path, value.key);
    items.insert(items.begin() + index + 1, YamlNode(items[index]))->key = value.key;
  } else if (parent.isMap()) {
    yaml.renameKey(path, value.key);
    items[index].key = value.key;
  } else {
    yaml.move(above, index, other);
    const YamlNode moved = items[index];
    items.erase(items.begin() + index);
    items.insert(items.begin() + other, moved);
  }
  return kept;
}

void expectFaithfulEdits(const std::string& text, int seed, int edits) {
  Random random(seed, text);
  YamlText yaml(text, "scene");
  YamlNode tree = yaml.root();
  for (int i = 0; i < edits; ++i) {
    SCOPED_TRACE(yaml.text());
    const std::multiset<std::string> kept = editBoth(yaml, tree, random);
    ASSERT_TRUE(sameValue(parseYaml(yaml.text(), "scene"), tree)) << yaml.text();
    ASSERT_TRUE(std::ranges::includes(commentsOf(yaml.text()), kept)) << yaml.text();
  }
}

TEST(EditProperties, EachEditOfEveryStyleMeansWhatItShouldAndKeepsOtherComments) {
  for (int seed = 0; seed < 300 && !HasFailure(); ++seed) expectFaithfulEdits(kEveryStyle, seed, 8);
}

/// An edit of an anchored value reaches its aliases, which the plain tree would not follow; they are written out first.
std::string withoutAliases(const std::string& text) {
  YamlText yaml(text, "scene");
  std::vector<YamlPath> paths;
  collectPaths(yaml.root(), {}, paths);
  for (const YamlPath& path : paths) {
    const YamlNode node = yaml.at(path);
    const auto merged = [](const YamlNode& item) { return item.source.origin == YamlSource::Origin::Merge; };
    if (node.source.origin != YamlSource::Origin::Alias && std::ranges::none_of(node.items, merged)) continue;
    yaml.set(path, yamlScalar("gone"));
    yaml.set(path, parseYamlValue(flowText(node)));
  }
  return yaml.text();
}

TEST(EditProperties, EachEditOfAShippedSceneMeansWhatItShouldAndKeepsOtherComments) {
  for (const Path& file : shippedScenes()) {
    const std::string text = withoutAliases(readText(file));
    for (int seed = 0; seed < 4 && !HasFailure(); ++seed) expectFaithfulEdits(text, seed, 20);
  }
}

/// Numbered copies have no entries of their own.
std::vector<Name> writtenNames(const SceneDocument& document) {
  std::vector<Name> names;
  forEachValue(document.root(), [&](const YamlPath& path, const YamlNode& node, const Declared&) {
    if (path.size() == 2 && definitionOf(document.root(), path[1]) == path) names.push_back({node.key});
  });
  return names;
}

TEST(EditProperties, OpenAndSaveIsByteIdentical) {
  const ScratchFolder folder;
  for (const Path& file : shippedScenes()) {
    const Path copy = folder.write("copy.yaml", readBytes(file));
    SceneDocument::open(copy).save();
    EXPECT_EQ(readBytes(copy), readBytes(file)) << file;
  }
}

TEST(EditProperties, EditsUndoneAreByteIdenticalAndRedoneToo) {
  for (const Path& file : shippedScenes()) {
    SCOPED_TRACE(file);
    SceneDocument document = SceneDocument::open(file);
    ASSERT_FALSE(document.problem()) << document.problem()->what();
    Random random(1, file.filename().string());
    std::vector<std::string> versions{document.bytes()};
    for (int i = 0; i < 8; ++i) {
      YamlNode tree = document.root();
      const std::vector<Name> names = writtenNames(document);
      const std::string name = names.empty() ? "" : names[random.index(names.size())].text;
      const std::array<SceneDocument::Edit, 4> edits{
          [&](YamlText& yaml) { editBoth(yaml, tree, random); },
          [&](YamlText& yaml) { renameEverywhere(yaml, name, freeName(tree, "renamed")); },
          [&](YamlText& yaml) { duplicateNamed(yaml, name); }, [&](YamlText& yaml) { removeWithUses(yaml, name); }};
      inputErrorOf([&] { document.apply("Edit", edits.at(i % edits.size())); });
      if (document.bytes() != versions.back()) versions.push_back(document.bytes());
    }
    EXPECT_GT(versions.size(), 2);
    const std::string last = versions.back();
    for (versions.pop_back(); !versions.empty(); versions.pop_back()) {
      document.undo();
      ASSERT_EQ(document.bytes(), versions.back());
    }
    EXPECT_EQ(document.bytes(), readBytes(file));
    EXPECT_EQ(document.undoLabel(), "");
    while (!document.redoLabel().empty()) document.redo();
    EXPECT_EQ(document.bytes(), last);
  }
}

TEST(EditProperties, EveryNameCanChangeAndTheSceneStaysValid) {
  for (const Path& file : shippedScenes()) {
    SceneDocument document = SceneDocument::open(file);
    const std::vector<Name> names = writtenNames(document);
    const auto renameAll = [&](YamlText& yaml) {
      for (const Name& name : names) renameEverywhere(yaml, name.text, name.text + "_new");
    };
    EXPECT_EQ(inputErrorOf([&] { document.apply("Rename", renameAll); }), "(no error)");
    EXPECT_EQ(commentsOf(document.text()), commentsOf(readText(file)));
  }
}

}  // namespace
}  // namespace workcell
