#pragma once

#include <span>
#include <vector>

#include "core/math.hpp"

namespace workcell {

/// A curve through points with no kink, for a tool that never stops. Points on a circle give that circle, and points in
/// a row a straight line. A turn of over 50° at one point is a corner: the curve runs straight at it, and is rounded
/// just before it.
class ProcessPath {
 public:
  /// How corners are rounded: on an arc of `radius`, but from no nearer than `nearest` and no farther than `farthest`.
  struct Rounding {
    double radius = 0;
    double nearest = 0;
    double farthest = kInfinity;
  };

  /// Takes two or more points, of which neighbours differ, that nowhere turn straight back.
  ProcessPath(std::span<const Vec3> points, const Rounding& rounding);

  /// The parameter runs from 0 to this, and is within a few percent of the distance along the curve.
  double span() const { return pieces_.back().start + pieces_.back().span; }

  Vec3 point(double u) const;
  Vec3 direction(double u) const;

 private:
  /// A cubic Hermite curve, for t from 0 to 1.
  struct Piece {
    Vec3 from, to, leaving, arriving;
    double span = 0;
    double start = 0;

    /// The one that is nearest to an arc, between two points with these unit directions.
    static Piece between(const Vec3& from, const Vec3& leaving, const Vec3& to, const Vec3& arriving);
    Vec3 point(double t) const;
    Vec3 rate(double t) const;
    Piece slice(double first, double last) const;
  };
  using Stretch = std::vector<Piece>;

  static std::vector<Stretch> stretchesThrough(std::span<const Vec3> points);
  void append(Piece piece);
  void appendTrimmed(const Stretch& stretch, double from, double to);
  std::pair<const Piece*, double> locate(double u) const;

  std::vector<Piece> pieces_;
};

}  // namespace workcell
