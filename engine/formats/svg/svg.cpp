#include "formats/svg/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/text.hpp"
#include "formats/svg/cascade.hpp"
#include "formats/svg/paint.hpp"
#include "formats/svg/path_builder.hpp"
#include "formats/svg/shapes.hpp"

namespace workcell {
namespace svg {
namespace {

constexpr size_t kDeepestNesting = 200;
/// Characters of attributes read, counting every copy that <use> makes and a fixed amount for each element.
constexpr size_t kMostWork = 64'000'000;
constexpr size_t kWorkPerElement = 64;
constexpr double kFarthestPoint = 1e6;

/// What an element inherits.
struct Context {
  PlaneTransform toMetres;
  Vec2 viewport;
  Eigen::AlignedBox2d page{Vec2::Constant(-kInfinity), Vec2::Constant(kInfinity)};  ///< what a viewer shows, in metres
  Paint paint;
};

/// Whether a fill would cover any area.
bool enclosesArea(const Drawing& shape) {
  constexpr double kRounding = 1e-9;
  const double size = boundsOf(shape).sizes().squaredNorm();
  for (const PenStroke& stroke : shape) {
    const Vec2 start = stroke.segments[0].point(0);
    for (const DrawingSegment& segment : stroke.segments) {
      for (const double t : {0.0, 0.3, 0.7}) {
        const Vec2 a = segment.point(t) - start;
        const Vec2 b = segment.point(t + 0.3) - start;
        if (std::abs(a.x() * b.y() - a.y() * b.x()) > kRounding * size) return true;
      }
    }
  }
  return false;
}

bool isDescriptive(const XmlElement& element) {
  return tagOf(element) == "title" || tagOf(element) == "desc" || tagOf(element) == "metadata";
}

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

  /// A file with nothing but lines that lack a stroke was surely meant to draw them.
  Drawing take() {
    if (drawing_.empty()) return std::move(unstroked_);
    if (firstUnstroked_ != nullptr)
      warnOnce(*firstUnstroked_, "a straight line with no stroke does not show, and is not drawn");
    return std::move(drawing_);
  }

 private:
  void index(const XmlElement& element) {
    if (const auto id = element.attribute("id")) byId_.emplace(*id, &element);
    // Here, as an animation may show an element that is hidden, and so never read.
    if (tagOf(element) == "set" || tagOf(element).starts_with("animate"))
      warnOnce(element, "animations are ignored: shapes are drawn as they are without them");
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
    spendOn(element);
    if (isHidden(element) || !meetsConditions(element)) return;
    if (tag == "image") return warnOnce(element, "images are not drawn; trace them to paths first");
    if (tag == "text" || tag == "flowRoot" || tag == "foreignObject") {
      return warnOnce(element, "text is not drawn; convert it to paths first (in Inkscape: Path > Object to Path)");
    }
    warnOfEffects(element);
    context.paint.inherit(element);
    context.toMetres = context.toMetres * transformOf(element, transformBox(element, context.viewport));
    const bool opensViewport = tag == "svg" || (tag == "symbol" && user != nullptr);
    if (opensViewport) enterViewport(element, user, context);
    if (opensViewport || tag == "g" || tag == "a" || tag == "switch") {
      for (const XmlElement& child : element.children) {
        visit(child, context);
        if (tag == "switch" && meetsConditions(child) && !isDescriptive(child)) break;
      }
    } else if (tag == "use") {
      showCopy(element, context);
    } else if (context.paint.fills() || context.paint.strokes()) {
      addShape(element, context);
    }
  }

  void warnOfEffects(const XmlElement& element) {
    const auto sets = [&](std::initializer_list<const char*> names) {
      return std::ranges::any_of(names, [&](const char* name) {
        const std::string value = propertyOf(element, name);
        return !value.empty() && value != "none";
      });
    };
    if (sets({"clip-path", "mask"})) warnOnce(element, "clips and masks are ignored: the whole shape is drawn");
    if (sets({"marker", "marker-start", "marker-mid", "marker-end"}))
      warnOnce(element, "markers, such as arrowheads, are not drawn; convert them to paths first");
    if (sets({"translate", "rotate", "scale"}))
      warnOnce(element, "the properties translate, rotate and scale are ignored; write a 'transform'");
  }

  Eigen::AlignedBox2d transformBox(const XmlElement& element, const Vec2& viewport) {
    const std::string which = propertyOf(element, "transform-box");
    if (which.empty() || which == "view-box" || !element.attribute("transform")) return {Vec2::Zero(), viewport};
    if (const Drawing shape = shapeOutline(element, viewport); !shape.empty()) return boundsOf(shape);
    warnOnce(element, "the 'transform-box' of a group is ignored: its transform is about the page's corner");
    return {Vec2::Zero(), viewport};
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
    // Without a size of its own, a page is as large as the viewer's window.
    const bool clips = !isRoot || view || (width && height && !propertyOf(element, "width").ends_with('%'));
    if (const std::string overflow = propertyOf(element, "overflow");
        clips && overflow != "visible" && overflow != "auto")
      context.page.clamp(Eigen::AlignedBox2d(Vec2::Zero(), size).transformed(context.toMetres));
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

  void addShape(const XmlElement& element, const Context& context) {
    constexpr double kOverhang = 1e-4;  // m; a frame around the page may stand out by its rounding
    Drawing shape = transformed(shapeOutline(element, context.viewport), context.toMetres);
    checkSize(shape);
    const Eigen::AlignedBox2d page(context.page.min() - Vec2::Constant(kOverhang),
                                   context.page.max() + Vec2::Constant(kOverhang));
    const Eigen::AlignedBox2d box = boundsOf(shape);
    if (shape.empty()) return;
    if (!page.intersects(box)) return warnOnce(element, "a shape outside the page does not show, and is not drawn");
    if (!page.contains(box)) warnOnce(element, "a shape reaches past the edge of the page, and is drawn whole");
    if (context.paint.isDashed()) warnOnce(element, "dashed lines are drawn solid");
    const bool shows = context.paint.strokes() || enclosesArea(shape);
    if (!shows && firstUnstroked_ == nullptr) firstUnstroked_ = &element;
    std::ranges::move(shape, std::back_inserter(shows ? drawing_ : unstroked_));
  }

  /// Also leaves out what a transform has shrunk to nothing.
  void checkSize(Drawing& shape) {
    for (PenStroke& stroke : shape) {
      checkSegmentCount(segments_ += stroke.segments.size());
      std::erase_if(stroke.segments, [](const DrawingSegment& segment) {
        const Eigen::AlignedBox2d box = segment.bounds();
        if (!(box.min().norm() + box.max().norm() < kFarthestPoint)) throw InputError("this shape is far too large");
        return box.sizes().norm() == 0;
      });
    }
    std::erase_if(shape, [](const PenStroke& stroke) { return stroke.segments.empty(); });
  }

  Warnings& warnings_;
  std::set<std::string> warned_;
  std::map<std::string, const XmlElement*> byId_;
  std::vector<const XmlElement*> open_;
  Drawing drawing_;
  Drawing unstroked_;
  const XmlElement* firstUnstroked_ = nullptr;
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
  XmlElement root = parseXml(text, file);
  if (svg::tagOf(root) != "svg") root.fail(fmt::format("an SVG file starts with <svg>, not <{}>", root.name));
  const size_t earlier = warnings.size();
  if (text.find("<?xml-stylesheet") != std::string_view::npos)
    warnings.push_back(describe({file}, "a style sheet in another file is ignored; put its rules in a <style>"));
  svg::applyStyles(root, warnings);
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
