#include "core/diagnostic.hpp"

namespace workcell {

std::string describe(const Location& where, const std::string& message) {
  if (where.file.empty()) return message;
  std::string place = where.file;
  if (where.line > 0) place += ":" + std::to_string(where.line);
  if (where.line > 0 && where.column > 0) place += ":" + std::to_string(where.column);
  return place + ": " + message;
}

}  // namespace workcell
