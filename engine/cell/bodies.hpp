#pragma once

#include <deque>
#include "physics/world.hpp"
#include "record/cell_body.hpp"

namespace workcell {

/// What each body of the physics stands for, and what has happened to it. A body that is removed keeps its number.
class Bodies {
 public:
  const CellBody& operator[](BodyId id) const { return entries_[id].body; }
  BodyId count() const { return static_cast<BodyId>(entries_.size()); }
  bool isPresent(BodyId id) const { return entries_[id].present; }
  bool isPart(BodyId id) const { return entries_[id].body.kind == CellBody::Kind::Part; }

  /// The loose parts that are present, the oldest first.
  const std::vector<BodyId>& parts() const { return parts_; }

  /// In the order in which the physics numbers them.
  void add(CellBody body);
  void remove(BodyId id);

  /// Whether any robot has the part in its tool.
  bool isHeld(BodyId part) const { return entries_[part].held; }
  void noteGripped(BodyId part) { entries_[part].held = true; }
  void noteReleased(BodyId part) { entries_[part].held = false; }

  bool isMachined(BodyId part) const { return entries_[part].machined; }
  void noteMachined(BodyId part) { entries_[part].machined = true; }

 private:
  struct Entry {
    CellBody body;
    bool present = true;
    bool held = false;
    bool machined = false;
  };

  std::deque<Entry> entries_;
  std::vector<BodyId> parts_;
};

}  // namespace workcell
