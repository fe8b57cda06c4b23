#include "cell/bodies.hpp"

namespace workcell {

void Bodies::add(CellBody body) {
  if (body.kind == CellBody::Kind::Part) parts_.push_back(count());
  links_.push_back(count());
  entries_.push_back({std::move(body)});
}

void Bodies::remove(BodyId id) {
  entries_[id].present = false;
  std::erase(parts_, id);
}

}  // namespace workcell
