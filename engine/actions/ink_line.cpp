#include "actions/ink_line.hpp"

namespace workcell {

void InkLine::extend(BodyId body, const Vec3& point) {
  constexpr double kShortestMark = 2e-4;
  if (!cell_.bodies.canMove(body)) body = kFloorBody;
  if (body != body_) finish();
  body_ = body;
  latest_ = cell_.world.pose(body).inverse() * point;
  if (laid_ && (latest_ - *laid_).norm() < kShortestMark) return;
  if (laid_) lay();
  laid_ = latest_;
}

void InkLine::finish() {
  if (laid_ && *laid_ != latest_) lay();
  laid_.reset();
}

void InkLine::lay() {
  if (isBead_ || body_ != kFloorBody) {
    trace_.marks.push_back({body_, {*laid_, latest_}, isBead_});
  } else {
    trace_.ink.push_back({*laid_, latest_});
  }
}

}  // namespace workcell
