#pragma once

#include <span>

#include "vision/locate/edge_map.hpp"
#include "vision/locate/plane_fit.hpp"
#include "vision/part_model.hpp"
#include "vision/raster.hpp"

namespace workcell::vision {

/// What a pixel may be, to the search for a part.
enum class Role : uint8_t {
  Blank,       ///< it has no depth
  Support,     ///< on a surface that is far larger than the part
  OtherColor,  ///< than the one that is asked for
  Candidate,
  Taken,  ///< by a part that has been found
};

/// Pixels with no edge between them.
struct Segment {
  std::vector<int> pixels;
  double area = 0;  ///< m², across the line of sight
  Role role = Role::Candidate;
};

/// A picture, split into surfaces.
class Segmentation {
 public:
  /// Margins are counted up to this.
  static constexpr int kWidestMargin = 250;

  Segmentation(const RgbdImage& picture, const PartModel& model, const std::optional<Color>& color);

  /// The length that a pixel covers at this depth.
  double pixelSize(double depth) const { return depth / image.intrinsics.focal; }

  /// Through the pixels of one segment that lie in a box, which must hold one of them.
  Plane planeIn(int segment, const PixelBox& box) const;

  /// Brings `margins` up to date with the pixels that have been taken.
  void measureMargins();

  const RgbdImage& image;
  EdgeMap edges;
  std::vector<Segment> segments;
  double leastArea = 0;  ///< of a segment that says enough of the part to start from

  // Of each pixel.
  std::vector<int> segmentOf;  ///< -1 where it is blank
  std::vector<Role> roles;
  std::vector<uint8_t> margins;  ///< how many pixels lie between it and the rim of its segment, or a taken one

 private:
  enum class Cut { AtEveryEdge, AtJumps };

  void split(std::span<const int> pixels, Cut cut);
  void joinFragments();
  void peelSupports(double diameter);
  bool peelPlane(size_t segment);
};

/// The pixels within `radius` of one, along each axis.
PixelBox pixelsAround(const Intrinsics& intrinsics, int pixel, int radius);

}  // namespace workcell::vision
