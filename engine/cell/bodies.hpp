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

  /// The tools that have the part: two, during a handover.
  const std::vector<BodyId>& holders(BodyId part) const { return entries_[part].holders; }
  bool isHeld(BodyId part) const { return !holders(part).empty(); }
  void noteGripped(BodyId part, BodyId tool) { entries_[part].holders.push_back(tool); }
  void noteReleased(BodyId part, BodyId tool) { std::erase(entries_[part].holders, tool); }

  bool isClamped(BodyId part) const { return entries_[part].clamped; }
  void noteClamped(BodyId part, bool clamped) { entries_[part].clamped = clamped; }

  bool isMachined(BodyId part) const { return entries_[part].machined; }
  void noteMachined(BodyId part) { entries_[part].machined = true; }

 private:
  struct Entry {
    CellBody body;
    bool present = true;
    std::vector<BodyId> holders;
    bool clamped = false;
    bool machined = false;
  };

  std::deque<Entry> entries_;
  std::vector<BodyId> parts_;
};

}  // namespace workcell
