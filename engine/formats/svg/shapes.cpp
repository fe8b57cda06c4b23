#include "formats/svg/shapes.hpp"

#include <fmt/format.h>

#include "formats/svg/path_builder.hpp"
#include "formats/svg/scanner.hpp"

namespace workcell::svg {
namespace {

class PathReader {
 public:
  explicit PathReader(std::string_view data) : in_(data, "path data") {}

  Drawing read() {
    if (!in_.atEnd() && in_.peek() != 'M' && in_.peek() != 'm') in_.fail("a first command M");
    while (!in_.atEnd()) {
      const char letter = in_.peek();
      const bool relative = letter >= 'a';
      char command = relative ? static_cast<char>(letter - 'a' + 'A') : letter;
      if (std::string_view("MLHVCSQTAZ").find(command) == std::string_view::npos) {
        in_.fail("a command (M L H V C S Q T A Z)");
      }
      in_.skip();
      do {
        follow(command, relative ? path_.position() : Vec2::Zero());
        previous_ = command;
        if (command == 'M') command = 'L';
      } while (command != 'Z' && in_.atNumber());
    }
    return path_.take();
  }

 private:
  /// The last control point mirrored, if the last command was one of these two.
  Vec2 mirroredControl(char plain, char smooth) const {
    return previous_ == plain || previous_ == smooth ? Vec2(2 * path_.position() - control_) : path_.position();
  }

  void follow(char command, const Vec2& origin) {
    const auto point = [&]() -> Vec2 { return origin + in_.pair(); };
    switch (command) {
      case 'M':
        return path_.moveTo(point());
      case 'L':
        return path_.lineTo(point());
      case 'H':
        return path_.lineTo({origin.x() + in_.number(), path_.position().y()});
      case 'V':
        return path_.lineTo({path_.position().x(), origin.y() + in_.number()});
      case 'C':
      case 'S': {
        const Vec2 first = command == 'C' ? point() : mirroredControl('C', 'S');
        control_ = point();
        return path_.cubicTo(first, control_, point());
      }
      case 'Q':
      case 'T':
        control_ = command == 'Q' ? point() : mirroredControl('Q', 'T');
        return path_.quadraticTo(control_, point());
      case 'A': {
        const Vec2 radii = in_.pair();
        const double tilt = in_.number() * kDegree;
        const bool large = in_.flag();
        const bool increasing = in_.flag();
        return path_.arcTo(radii, tilt, large, increasing, point());
      }
      default:
        return path_.close();
    }
  }

  Scanner in_;
  PathBuilder path_;
  Vec2 control_ = Vec2::Zero();
  char previous_ = 'M';
};

Vec2 sizeOf(const XmlElement& element, const char* x, const char* y, const Vec2& viewport) {
  Vec2 size = lengthsOf(element, x, y, viewport);
  if (size.minCoeff() < 0) element.fail(fmt::format("'{}' cannot be negative", size.x() < 0 ? x : y));
  return size;
}

/// Either radius stands for both.
Vec2 radiiOf(const XmlElement& element, const Vec2& viewport) {
  const Vec2 radii = sizeOf(element, "rx", "ry", viewport);
  return {lengthOf(element, "rx", viewport.x()).value_or(radii.y()),
          lengthOf(element, "ry", viewport.y()).value_or(radii.x())};
}

void addRectangle(PathBuilder& path, const XmlElement& element, const Vec2& viewport) {
  const Vec2 size = sizeOf(element, "width", "height", viewport);
  if (size.minCoeff() == 0) return;
  const Vec2 low = lengthsOf(element, "x", "y", viewport);
  const Vec2 high = low + size;
  Vec2 radii = radiiOf(element, viewport).cwiseMin(size / 2);
  if (radii.minCoeff() == 0) radii.setZero();
  const auto side = [&](const Vec2& corner, const Vec2& along) {
    path.lineTo(corner - along.cwiseProduct(radii));
    path.arcTo(radii, 0, false, true, corner + Vec2(-along.y(), along.x()).cwiseProduct(radii));
  };
  path.moveTo(low + Vec2(radii.x(), 0));
  side({high.x(), low.y()}, {1, 0});
  side(high, {0, 1});
  side({low.x(), high.y()}, {-1, 0});
  side(low, {0, -1});
}

void addPoints(PathBuilder& path, const XmlElement& element) {
  const std::string points = element.attribute("points").value_or("");
  Scanner in(points, "points");
  if (!in.atEnd()) path.moveTo(in.pair());
  while (!in.atEnd()) path.lineTo(in.pair());
}

}  // namespace

Drawing pathOutline(std::string_view data) { return PathReader(data).read(); }

Drawing shapeOutline(const XmlElement& element, const Vec2& viewport) {
  const std::string_view tag = tagOf(element);
  if (tag == "path") return pathOutline(element.attribute("d").value_or(""));
  PathBuilder path;
  if (tag == "rect") {
    addRectangle(path, element, viewport);
  } else if (tag == "circle" || tag == "ellipse") {
    const Vec2 diagonal = Vec2::Constant(viewport.norm() / std::numbers::sqrt2);
    const Vec2 radii = tag == "circle" ? sizeOf(element, "r", "r", diagonal) : radiiOf(element, viewport);
    if (radii.minCoeff() > 0) path.ellipse(lengthsOf(element, "cx", "cy", viewport), radii);
  } else if (tag == "line") {
    path.moveTo(lengthsOf(element, "x1", "y1", viewport));
    path.lineTo(lengthsOf(element, "x2", "y2", viewport));
  } else if (tag == "polyline" || tag == "polygon") {
    addPoints(path, element);
    if (tag == "polygon") path.close();
  }
  return path.take();
}

}  // namespace workcell::svg
