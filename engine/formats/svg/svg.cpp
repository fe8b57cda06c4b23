#include "formats/svg/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/text.hpp"
#include "formats/svg/path_builder.hpp"
#include "formats/svg/shapes.hpp"

namespace workcell {
namespace svg {
namespace {

constexpr size_t kDeepestNesting = 200;
/// Characters of attributes read, counting every copy that <use> makes and a fixed share for each element.
constexpr size_t kMostWork = 64'000'000;
constexpr size_t kWorkPerElement = 64;
constexpr double kFarthestPoint = 1e6;

/// What an element inherits.
struct Context {
  PlaneTransform toMetres;
  Vec2 viewport;
  bool visible = true;
  bool filled = true;
  bool stroked = false;
};

class DocumentReader {
 public:
  DocumentReader(const XmlElement& root, Warnings& warnings) : warnings_(warnings) { index(root); }

  /// `user` is the <use> that shows this element, if one does.
  void visit(const XmlElement& element, const Context& parent, const XmlElement* user = nullptr) {
    if (std::ranges::find(open_, &element) != open_.end()) element.fail("this element is shown by a <use> inside it");
    if (open_.size() >= kDeepestNesting)
      element.fail(fmt::format("the limit is {} levels of nesting", kDeepestNesting));
    open_.push_back(&element);
    locatingErrors(element.where, [&] { read(element, parent, user); });
    open_.pop_back();
  }

  Drawing take() { return std::move(drawing_); }

 private:
  void index(const XmlElement& element) {
    if (const auto id = element.attribute("id")) byId_.emplace(*id, &element);
    for (const XmlElement& child : element.children) index(child);
  }

  void spendOn(const XmlElement& element) {
    work_ += kWorkPerElement;
    for (const auto& [key, value] : element.attributes) work_ += key.size() + value.size();
    if (work_ > kMostWork)
      element.fail(fmt::format("with its copies the drawing passes the limit of {} MB", kMostWork / 1'000'000));
  }

  void warnOnce(const XmlElement& element, const std::string& message) {
    if (warned_.insert(message).second) warnings_.push_back(describe(element.where, message));
  }

  void read(const XmlElement& element, Context context, const XmlElement* user) {
    const std::string_view tag = tagOf(element);
    if (tag == "image") return warnOnce(element, "images are not drawn; trace them to paths first");
    spendOn(element);
    if (propertyOf(element, "display") == "none" || parseNumber(propertyOf(element, "opacity")) == 0.0) return;
    if (tag == "text" || tag == "flowRoot") {
      return warnOnce(element, "text is not drawn; convert it to paths first (in Inkscape: Path > Object to Path)");
    }
    inherit(element, context);
    const bool opensViewport = tag == "svg" || (tag == "symbol" && user != nullptr);
    if (opensViewport) enterViewport(element, user, context);
    if (opensViewport || tag == "g" || tag == "a" || tag == "switch") {
      for (const XmlElement& child : element.children) {
        visit(child, context);
        if (tag == "switch" && !child.attribute("requiredExtensions") && !child.attribute("systemLanguage")) break;
      }
    } else if (tag == "use") {
      showCopy(element, context);
    } else if (context.visible && (context.filled || context.stroked)) {
      add(transformed(shapeOutline(element, context.viewport), context.toMetres));
    }
  }

  void inherit(const XmlElement& element, Context& context) {
    context.toMetres = context.toMetres * transformOf(element);
    if (const auto value = propertyOf(element, "visibility"); !value.empty()) context.visible = value == "visible";
    if (const auto value = propertyOf(element, "fill"); !value.empty()) context.filled = value != "none";
    if (const auto value = propertyOf(element, "stroke"); !value.empty()) context.stroked = value != "none";
    if (element.attribute("class")) context.stroked = true;  // a style sheet, which is not read, may say so
    if (propertyOf(element, "clip-path").starts_with("url") || propertyOf(element, "mask").starts_with("url")) {
      warnOnce(element, "clips and masks are ignored: the whole shape is drawn");
    }
  }

  void enterViewport(const XmlElement& element, const XmlElement* user, Context& context) const {
    const auto view = viewBoxOf(element);
    const bool isRoot = open_.size() == 1;
    if (isRoot && view) context.viewport = view->sizes();
    const auto side = [&](const char* name, double whole) {
      const auto given = user != nullptr ? lengthOf(*user, name, whole) : std::nullopt;
      return given ? given : lengthOf(element, name, whole);
    };
    const auto width = side("width", context.viewport.x());
    const auto height = side("height", context.viewport.y());
    Vec2 size(width.value_or(context.viewport.x()), height.value_or(context.viewport.y()));
    if (isRoot && view && width && !height) size.y() *= *width / view->sizes().x();
    if (isRoot && view && height && !width) size.x() *= *height / view->sizes().y();
    if (size.minCoeff() <= 0) element.fail("'width' and 'height' must be above zero");
    if (!isRoot) context.toMetres.translate(lengthsOf(element, "x", "y", context.viewport));
    if (view) context.toMetres = context.toMetres * viewTransform(element, *view, size);
    context.viewport = view ? Vec2(view->sizes()) : size;
  }

  void showCopy(const XmlElement& use, Context context) {
    const std::string link = use.attribute("href").value_or(use.attribute("xlink:href").value_or(""));
    const auto target = link.starts_with('#') ? byId_.find(link.substr(1)) : byId_.end();
    if (target == byId_.end()) {
      return warnOnce(use, fmt::format("<use> refers to '{}', which is not in this file, and is not drawn", link));
    }
    context.toMetres.translate(lengthsOf(use, "x", "y", context.viewport));
    visit(*target->second, context, &use);
  }

  void add(Drawing shape) {
    for (PenStroke& stroke : shape) {
      checkSegmentCount(segments_ += stroke.segments.size());
      std::erase_if(stroke.segments, [](const DrawingSegment& segment) {
        const Eigen::AlignedBox2d box = segment.bounds();
        if (!(box.min().norm() + box.max().norm() < kFarthestPoint)) throw InputError("this shape is far too large");
        return box.sizes().norm() == 0;
      });
      if (!stroke.segments.empty()) drawing_.push_back(std::move(stroke));
    }
  }

  Warnings& warnings_;
  std::set<std::string> warned_;
  std::map<std::string, const XmlElement*> byId_;
  std::vector<const XmlElement*> open_;
  Drawing drawing_;
  size_t work_ = 0;
  size_t segments_ = 0;
};

PlaneTransform upwards(double scale) { return PlaneTransform(Eigen::Scaling(scale, -scale)); }

}  // namespace
}  // namespace svg

Drawing parseSvgPath(std::string_view data) {
  Drawing drawing = transformed(svg::pathOutline(data), svg::upwards(1));
  if (drawing.empty()) throw InputError("the path data draws nothing");
  return drawing;
}

Drawing parseSvg(std::string_view text, const std::string& file, Warnings& warnings) {
  const XmlElement root = parseXml(text, file);
  if (svg::tagOf(root) != "svg") root.fail(fmt::format("an SVG file starts with <svg>, not <{}>", root.name));
  const size_t earlier = warnings.size();
  svg::DocumentReader reader(root, warnings);
  const Vec2 defaultPage(300, 150);  // as in a browser
  reader.visit(root, {svg::upwards(1 / svg::kPixelsPerMetre), defaultPage});
  Drawing drawing = reader.take();
  if (drawing.empty()) {
    root.fail("there is no visible shape to draw" + (warnings.size() > earlier ? "; " + warnings[earlier] : ""));
  }
  return drawing;
}

Drawing loadSvg(const Path& file, Warnings& warnings) { return parseSvg(readText(file), file.string(), warnings); }

}  // namespace workcell
