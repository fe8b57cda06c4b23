#include "formats/xml.hpp"

#include <fmt/format.h>
#include <tinyxml2.h>

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "formats/xml_declarations.hpp"

namespace workcell {
namespace {

constexpr long kMostXmlItems = 500'000;
constexpr long kMostAttributesInTag = 1000;

std::string xmlFault(const tinyxml2::XMLDocument& document) {
  const std::string_view detail = document.ErrorStr();
  const size_t named = detail.find("name=");
  const std::string tag = named == std::string::npos ? "a tag" : fmt::format("<{}>", detail.substr(named + 5));
  switch (document.ErrorID()) {
    case tinyxml2::XML_ERROR_EMPTY_DOCUMENT:
      return "the file is empty";
    case tinyxml2::XML_ERROR_MISMATCHED_ELEMENT:
      return tag + " is not closed, or is closed by another tag";
    case tinyxml2::XML_ERROR_PARSING_ATTRIBUTE:
      return "an attribute of " + tag + " is repeated, or lacks its '=' or its quotes";
    case tinyxml2::XML_ERROR_PARSING_COMMENT:
      return "a comment is not closed";
    case tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED:
      return fmt::format("elements are nested deeper than the limit of {}", TINYXML2_MAX_ELEMENT_DEPTH);
    default:
      return "this is not well-formed XML: a tag is broken or never closed, or the file is cut short";
  }
}

/// The parser's memory grows with the items, and its time with the square of one tag's attributes.
void checkItemCounts(std::string_view text, const std::string& file) {
  long items = 0;
  long inTag = 0;
  char previous = ' ';
  for (const char c : text) {
    const bool repeated = std::exchange(previous, c) == c;  // as in a comment's rule of '=' signs
    if (c != '<' && (c != '=' || repeated)) continue;
    inTag = c == '<' ? 0 : inTag + 1;
    if (++items > kMostXmlItems || inTag > kMostAttributesInTag) {
      throw InputError({file}, fmt::format("the limit is {} tags and attributes, and {} attributes in one tag",
                                           kMostXmlItems, kMostAttributesInTag));
    }
  }
}

XmlElement copyElement(const tinyxml2::XMLElement& source, const std::string& file) {
  XmlElement element{.name = source.Name(), .where = {file, source.GetLineNum()}};
  for (const auto* attribute = source.FirstAttribute(); attribute != nullptr; attribute = attribute->Next()) {
    element.attributes.emplace_back(attribute->Name(), attribute->Value());
  }
  for (const auto* node = source.FirstChild(); node != nullptr; node = node->NextSibling()) {
    if (const auto* child = node->ToElement())
      element.children.emplace_back(copyElement(*child, file)).placeInText = element.text.size();
    if (node->ToText() != nullptr) element.text += node->Value();
  }
  return element;
}

void appendElement(std::string& out, const XmlElement& element, size_t indent) {
  out.append(indent, ' ').append("<").append(element.name);
  for (const auto& [key, value] : element.attributes) out += fmt::format(" {}=\"{}\"", key, escapeMarkup(value));
  if (element.children.empty() && element.text.empty()) {
    out += "/>\n";
    return;
  }
  out.append(">").append(escapeMarkup(element.text));
  if (!element.children.empty()) {
    out += '\n';
    for (const XmlElement& child : element.children) appendElement(out, child, indent + 2);
    out.append(indent, ' ');
  }
  out.append("</").append(element.name).append(">\n");
}

}  // namespace

std::optional<std::string> XmlElement::attribute(std::string_view key) const {
  for (const auto& [candidate, value] : attributes) {
    if (candidate == key) return value;
  }
  return std::nullopt;
}

std::string XmlElement::required(std::string_view key) const {
  const auto value = attribute(key);
  if (!value) fail(fmt::format("<{}> needs the attribute '{}'", name, key));
  return *value;
}

void XmlElement::set(const std::string& key, std::string value) {
  const auto found = std::ranges::find(attributes, key, &std::pair<std::string, std::string>::first);
  (found == attributes.end() ? attributes.emplace_back(key, "") : *found).second = std::move(value);
}

const XmlElement* XmlElement::child(std::string_view childName) const {
  const auto found = std::ranges::find(children, childName, &XmlElement::name);
  return found == children.end() ? nullptr : &*found;
}

XmlElement* XmlElement::child(std::string_view childName) {
  return const_cast<XmlElement*>(std::as_const(*this).child(childName));
}

const XmlElement& XmlElement::requiredChild(std::string_view childName) const {
  const XmlElement* found = child(childName);
  if (found == nullptr) fail(fmt::format("this <{}> needs a <{}>", name, childName));
  return *found;
}

std::vector<const XmlElement*> XmlElement::all(std::string_view childName) const {
  std::vector<const XmlElement*> found;
  for (const XmlElement& candidate : children) {
    if (candidate.name == childName) found.push_back(&candidate);
  }
  return found;
}

XmlElement parseXml(std::string_view text, const std::string& file) {
  const std::string plain = withoutDeclarations(text, file);
  checkItemCounts(plain, file);
  tinyxml2::XMLDocument document;
  if (document.Parse(plain.data(), plain.size()) != tinyxml2::XML_SUCCESS) {
    throw InputError({file, document.ErrorLineNum()}, xmlFault(document));
  }
  const tinyxml2::XMLElement* root = document.RootElement();
  if (root == nullptr) throw InputError({file}, "the file holds no XML element");
  if (const auto* stray = root->NextSiblingElement()) {
    throw InputError({file, stray->GetLineNum()}, fmt::format("<{}> stands after </{}>", stray->Name(), root->Name()));
  }
  return copyElement(*root, file);
}

XmlElement readXml(const Path& file) { return parseXml(readText(file), file.string()); }

std::string xmlText(const XmlElement& root) {
  std::string out = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  appendElement(out, root, 0);
  return out;
}

}  // namespace workcell
