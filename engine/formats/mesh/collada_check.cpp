#include "formats/mesh/collada_check.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"
#include "formats/xml.hpp"

namespace workcell {
namespace {

size_t countNumbers(std::string_view text) {
  size_t count = 0;
  char previous = ' ';
  for (const char c : text) {
    count += c > ' ' && previous <= ' ' ? 1 : 0;
    previous = c;
  }
  return count;
}

double wholeAttribute(const XmlElement& element, std::string_view key, double fallback) {
  const auto value = element.attribute(key) ? parseNumber(element.required(key)) : fallback;
  if (!value || *value < 0) element.fail(fmt::format("'{}' of <{}> is not a count", key, element.name));
  return *value;
}

void requireNumbers(const XmlElement& element, double wanted, size_t present) {
  if (wanted <= static_cast<double>(present)) return;
  element.fail(fmt::format("the mesh is damaged: <{}> needs {} numbers but has {}", element.name, wanted, present));
}

void checkCounts(const XmlElement& element) {
  if (element.name == "float_array") {
    requireNumbers(element, wholeAttribute(element, "count", 0), countNumbers(element.text));
  }
  const XmlElement* array = element.child("float_array");
  const XmlElement* technique = element.child("technique_common");
  if (const XmlElement* accessor = array != nullptr && technique != nullptr ? technique->child("accessor") : nullptr) {
    const double stride =
        std::max(wholeAttribute(*accessor, "stride", 1), static_cast<double>(accessor->children.size()));
    requireNumbers(*accessor, wholeAttribute(*accessor, "offset", 0) + stride * wholeAttribute(*accessor, "count", 0),
                   static_cast<size_t>(wholeAttribute(*array, "count", 0)));
  }
  if (element.name == "triangles" || element.name == "polylist") {
    if (element.all("p").size() > 1) element.fail(fmt::format("the mesh is damaged: <{}> has two <p>", element.name));
    const XmlElement* indices = element.child("p");
    requireNumbers(element, wholeAttribute(element, "count", 0), indices == nullptr ? 0 : countNumbers(indices->text));
    if (const XmlElement* sizes = element.child("vcount"); element.name == "polylist") {
      requireNumbers(element, wholeAttribute(element, "count", 0), sizes == nullptr ? 0 : countNumbers(sizes->text));
    }
    if (indices != nullptr && indices->text.find_first_not_of("0123456789-+ \t\n") != std::string::npos) {
      indices->fail("the mesh is damaged: <p> must hold whole numbers");
    }
  }
}

class ColladaCheck {
 public:
  void run(const XmlElement& root) {
    index(root);
    for (const XmlElement* library : root.all("library_visual_scenes")) expand(*library, 0);
  }

 private:
  void index(const XmlElement& element) {
    checkCounts(element);
    if (element.name == "node" || element.name == "visual_scene") {
      if (const auto id = element.attribute("id")) nodes_["#" + *id] = &element;
      if (const auto name = element.attribute("name")) nodes_.emplace("#" + *name, &element);
    }
    for (const XmlElement& child : element.children) index(child);
  }

  void expand(const XmlElement& node, int depth) {
    constexpr int kDeepest = 200;
    constexpr int kMostElements = 500'000;
    if (depth > kDeepest || ++elements_ > kMostElements) node.fail("the mesh's nodes hold themselves, or are too many");
    for (const XmlElement& child : node.children) expand(child, depth + 1);
    if (node.name != "instance_node") return;
    if (const auto found = nodes_.find(node.required("url")); found != nodes_.end()) expand(*found->second, depth + 1);
  }

  std::map<std::string, const XmlElement*> nodes_;
  int elements_ = 0;
};

}  // namespace

void checkCollada(const std::string& text, const std::string& file) { ColladaCheck().run(parseXml(text, file)); }

}  // namespace workcell
