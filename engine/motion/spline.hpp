#pragma once

#include <vector>

#include "core/math.hpp"

namespace workcell {

/// A point of a curve q(s), with its first two derivatives by s.
struct Knot {
  double s = 0;
  VecX q, dq, ddq;
};

/// A curve in joint space from s = 0 to its length, with a quintic from each knot to the next.
/// Two knots at the same s make a corner.
class Spline {
 public:
  Spline() = default;
  explicit Spline(std::vector<Knot> knots) : knots_(std::move(knots)) {}

  /// By arc length. The ends must differ.
  static Spline line(const VecX& from, const VecX& to);
  /// The cubic spline through two or more points, by chord length. Neighbours must differ.
  static Spline through(const std::vector<VecX>& points);

  const std::vector<Knot>& knots() const { return knots_; }
  double length() const { return knots_.back().s; }

  /// No allocation once q has its size.
  void position(double s, VecX& q) const;
  Knot at(double s) const;
  /// `u` runs from 0 at the first knot of the segment to 1 at the next.
  void evaluate(size_t segment, double u, Knot& result) const;

  Spline slice(double from, double to) const;
  /// `next` starts where this one ends; unless at a corner, with the same derivatives too.
  void append(const Spline& next, bool corner = false);

  /// Points whose straight edges stay within `tolerance` of the curve, in each coordinate.
  std::vector<VecX> polyline(double tolerance) const;

 private:
  std::pair<size_t, double> locate(double s) const;

  std::vector<Knot> knots_;
};

/// The geometry of one move. The arm stops between legs; a move to where the arm is has none.
struct JointPath {
  VecX start;
  std::vector<Spline> legs;

  const VecX& end() const { return legs.empty() ? start : legs.back().knots().back().q; }
  /// In joint space, to compare paths by.
  double length() const;
};

}  // namespace workcell
