#include "identification/log_span.hpp"

#include <utility>

namespace workcell {

size_t countRows(const LogSpans& spans) {
  size_t rows = 0;
  for (const LogSpan& span : spans) rows += span.size();
  return rows;
}

LogSpans usableSpans(const LoggedMotion& motion) {
  constexpr size_t kFewestRows = 10;
  LogSpans spans;
  for (size_t i = 0; i < motion.log().pieces.size(); ++i) {
    const JointLog::Piece& piece = motion.log().pieces[i];
    if (piece.size() >= kFewestRows) spans.push_back({&motion, i, piece.begin, piece.end});
  }
  return spans;
}

LogSpans holdOut(LogSpans& spans) {
  constexpr size_t kBlocks = 16;
  const size_t block = countRows(spans) / kBlocks + 1;
  LogSpans held;
  size_t rows = 0;
  for (LogSpan rest : std::exchange(spans, {})) {
    while (rest.size() > 0) {
      LogSpan part = rest;
      part.end = rest.begin = std::min(rest.end, rest.begin + block - rows % block);
      (rows / block % 4 == 2 ? held : spans).push_back(part);
      rows += part.size();
    }
  }
  return held;
}

}  // namespace workcell
