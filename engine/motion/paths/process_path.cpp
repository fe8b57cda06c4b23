#include "motion/paths/process_path.hpp"

#include <algorithm>
#include <optional>

namespace workcell {
namespace {

constexpr double kCornerAngle = 50 * kDegree;

/// The chords between points, which wrap round if the last point is the first.
class Chords {
 public:
  explicit Chords(std::span<const Vec3> points)
      : points_(points),
        count_(static_cast<int>(points.size()) - 1),
        closed_((points.front() - points.back()).norm() < 1e-6) {}

  /// From point i to the next.
  Vec3 operator[](int i) const {
    const int at = (i + 2 * count_) % count_;
    return points_[at + 1] - points_[at];
  }

  /// None at an end and at a corner.
  std::optional<double> curvatureAt(int i) const {
    if (!closed_ && (i <= 0 || i >= count_)) return std::nullopt;
    const double turn = angleApart((*this)[i - 1], (*this)[i]);
    if (turn > kCornerAngle) return std::nullopt;
    return 2 * turn / ((*this)[i - 1].norm() + (*this)[i].norm());
  }

  /// The turn at a point is shared between its two chords, each by its length times the square of the curvature at its
  /// far end. By length alone is right for a circle, and the curvature keeps a straight run that leads into one
  /// straight.
  std::optional<Vec3> directionAt(int i) const {
    constexpr double kFlat = 1e-12;
    const std::optional<double> own = curvatureAt(i);
    if (!own) return std::nullopt;
    const Vec3 before = (*this)[i - 1];
    const Vec3 after = (*this)[i];
    const auto weight = [&](const Vec3& chord, int end) {
      return chord.norm() * (square(curvatureAt(end).value_or(*own)) + kFlat);
    };
    const double share = weight(before, i - 1) / (weight(before, i - 1) + weight(after, i + 1));
    return ((1 - share) * before.normalized() + share * after.normalized()).normalized();
  }

 private:
  std::span<const Vec3> points_;
  int count_;
  bool closed_;
};

}  // namespace

ProcessPath::Piece ProcessPath::Piece::between(const Vec3& from, const Vec3& leaving, const Vec3& to,
                                               const Vec3& arriving) {
  // An arc that turns by φ over a chord c is best matched by end rates of c / cos²(φ/4), and is c φ / (2 sin(φ/2))
  // long.
  const double chord = (to - from).norm();
  const double turn = std::max(angleApart(leaving, arriving), 1e-9);
  const double rate = chord / square(std::cos(turn / 4));
  return {from, to, rate * leaving, rate * arriving, chord * turn / (2 * std::sin(turn / 2))};
}

Vec3 ProcessPath::Piece::point(double t) const {
  return from + t * t * (3 - 2 * t) * (to - from) + t * (1 - t) * ((1 - t) * leaving - t * arriving);
}

Vec3 ProcessPath::Piece::rate(double t) const {
  return 6 * t * (1 - t) * (to - from) + (1 - t) * (1 - 3 * t) * leaving + t * (3 * t - 2) * arriving;
}

ProcessPath::Piece ProcessPath::Piece::slice(double first, double last) const {
  const double part = last - first;
  return {point(first), point(last), part * rate(first), part * rate(last), part * span};
}

/// From corner to corner. At a corner or an end, a piece leaves its chord as it does at its other end.
std::vector<ProcessPath::Stretch> ProcessPath::stretchesThrough(std::span<const Vec3> points) {
  const Chords chords(points);
  std::vector<Stretch> stretches;
  for (int i = 0; i + 1 < std::ssize(points); ++i) {
    const Vec3 along = chords[i].normalized();
    const auto mirrored = [&](const Vec3& other) { return Vec3(2 * other.dot(along) * along - other); };
    const std::optional<Vec3> leaving = chords.directionAt(i);
    const std::optional<Vec3> arriving = chords.directionAt(i + 1);
    if (i == 0 || !leaving) stretches.emplace_back();
    Stretch& stretch = stretches.back();
    Piece piece = Piece::between(points[i], leaving.value_or(mirrored(arriving.value_or(along))), points[i + 1],
                                 arriving.value_or(mirrored(leaving.value_or(along))));
    piece.start = stretch.empty() ? 0 : stretch.back().start + stretch.back().span;
    stretch.push_back(piece);
  }
  return stretches;
}

ProcessPath::ProcessPath(std::span<const Vec3> points, const Rounding& rounding) {
  constexpr double kMostTrimmed = 0.499;  // of a stretch at each end, so that some of it is left
  const std::vector<Stretch> stretches = stretchesThrough(points);
  const auto spanOf = [](const Stretch& stretch) { return stretch.back().start + stretch.back().span; };
  double before = 0;
  for (size_t i = 0; i < stretches.size(); ++i) {
    double after = 0;
    if (i + 1 < stretches.size()) {
      const double turn = angleApart(stretches[i].back().arriving, stretches[i + 1][0].leaving);
      after = std::min(std::clamp(rounding.radius * std::tan(turn / 2), rounding.nearest, rounding.farthest),
                       kMostTrimmed * std::min(spanOf(stretches[i]), spanOf(stretches[i + 1])));
    }
    appendTrimmed(stretches[i], before, spanOf(stretches[i]) - after);
    before = after;
  }
}

void ProcessPath::append(Piece piece) {
  piece.start = pieces_.empty() ? 0 : span();
  pieces_.push_back(piece);
}

/// With an arc from where the curve ends so far.
void ProcessPath::appendTrimmed(const Stretch& stretch, double from, double to) {
  constexpr double kSliver = 1e-9;
  bool joined = pieces_.empty();
  for (const Piece& whole : stretch) {
    const double first = std::max((from - whole.start) / whole.span, 0.0);
    const double last = std::min((to - whole.start) / whole.span, 1.0);
    if (last - first < kSliver) continue;
    const Piece piece = whole.slice(first, last);
    if (!joined)
      append(Piece::between(pieces_.back().to, pieces_.back().arriving.normalized(), piece.from,
                            piece.leaving.normalized()));
    joined = true;
    append(piece);
  }
}

std::pair<const ProcessPath::Piece*, double> ProcessPath::locate(double u) const {
  const Piece& piece = *(std::ranges::upper_bound(pieces_.begin() + 1, pieces_.end(), u, {}, &Piece::start) - 1);
  return {&piece, std::clamp((u - piece.start) / piece.span, 0.0, 1.0)};
}

Vec3 ProcessPath::point(double u) const {
  const auto [piece, t] = locate(u);
  return piece->point(t);
}

Vec3 ProcessPath::direction(double u) const {
  const auto [piece, t] = locate(u);
  return piece->rate(t).normalized();
}

}  // namespace workcell
