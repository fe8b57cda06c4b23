#pragma once

#include "derive/spatial.hpp"
#include "formats/dh/dh_table.hpp"
#include "model/robot.hpp"

namespace workcell::algebra {

/// The names of the constants that stay symbols. The first is variable 1.
class Symbols {
 public:
  const std::vector<std::string>& names() const { return names_; }
  /// Takes in those that are new. Throws InputError for too many.
  Polynomial polynomialOf(const Formula& formula);

 private:
  std::vector<std::string> names_;
};

/// A transform that no joint changes.
struct Offset {
  Mat3 R = Mat3::Identity();
  Vector p;
};

/// A frame, which is its parent's moved by `before`, by the joint and by `after`, and the mass that is fixed to it.
struct LinkFrame {
  std::string name;
  int parent = -1;  ///< the base
  Offset before;
  Offset after;
  int coordinate = -1;  ///< none moves it
  double multiplier = 1;
  bool slides = false;
  Vec3 axis = Vec3::UnitZ();
  Polynomial mass;
  Vector com;
  Matrix tensor;  ///< about the centre of mass
};

/// A robot as it is derived: a tree of frames whose lengths and masses may be symbols.
struct Linkage {
  std::vector<LinkFrame> frames;  ///< first those on the way to the tip, in order
  int tip = -1;
  double rounded = 0;  ///< the largest angle by which a frame was set square
};

/// A frame for each link that a joint moves, and one for the tip. Directions within `tolerance` of square are set so.
Linkage linkageOf(const Robot& robot, int tip, double tolerance);

/// A frame for each row. Masses that the table leaves out are zero.
Linkage linkageOf(const DhTable& table, int tipRow, Symbols& symbols, double tolerance);

/// The formula of an entry with symbols, else its number.
Formula formulaOf(const DhRow& row, DhEntry entry);

}  // namespace workcell::algebra
