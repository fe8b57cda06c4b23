#pragma once

#include "actions/drive/floor_survey.hpp"
#include "record/trace.hpp"

namespace workcell {

/// What a base makes of its lidar: where it is, whether its way is free, and what its map lacks.
class ScanProcessor {
 public:
  ScanProcessor(const CellRobot& robot, const FloorSurvey& survey, Trace& trace);

  /// Takes a scan, and says whether it shows something on this stretch of route.
  bool isBlocked(const FloorOutline& footprint, const Route& ahead, double clearance);

  /// Takes a scan, and corrects the base's estimate by laying it on the map. False if it shows too little of the map.
  bool locate();

  /// Adds to `found` what the last scan shows and the map does not.
  void learn();
  const std::vector<FloorObstacle>& found() const { return found_; }

 private:
  void scan();
  bool isKnown(const Vec2& point) const;

  MobileBase& base_;
  const FloorSurvey& survey_;
  Trace& trace_;
  std::vector<FloorObstacle> mapped_, found_;
  std::vector<Vec2> scan_;  ///< in the base's frame
};

}  // namespace workcell
