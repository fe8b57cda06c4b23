#pragma once

#include <deque>
#include <set>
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

  /// The robot's link that a mounted object, or a body of a mounted device, rides on. Any other body is its own.
  BodyId linkOf(BodyId id) const { return links_[id]; }
  bool isMounted(BodyId id) const { return links_[id] != id; }
  void noteMounted(BodyId id, BodyId link) { links_[id] = link; }

  /// Whether it is a loose part, a robot's link, or mounted on one.
  bool canMove(BodyId id) const { return isPart(id) || (*this)[linkOf(id)].kind == CellBody::Kind::Robot; }

  /// Pairs of a robot's root and a link that its tool keeps pace with at some time, and so gets out of the way of.
  void noteTracking(BodyId root, BodyId link) { tracked_.emplace(root, link); }
  const std::set<std::pair<BodyId, BodyId>>& tracked() const { return tracked_; }

  /// The tools that have the part: two, during a handover.
  const std::vector<BodyId>& holders(BodyId part) const { return entries_[part].holders; }
  bool isHeld(BodyId part) const { return !holders(part).empty(); }
  void noteGripped(BodyId part, BodyId tool) {
    entries_[part].holders.push_back(tool);
    handled_.emplace(entries_[part].body.name, entries_[tool].body.owner);
  }
  void noteReleased(BodyId part, BodyId tool) { std::erase(entries_[part].holders, tool); }

  /// Now or earlier. It goes by the name, which a machined part keeps.
  bool hasBeenHeldBy(BodyId part, const std::string& robot) const {
    return handled_.contains({entries_[part].body.name, robot});
  }

  /// Which of its source's `parts` it is, from 0.
  int kindOf(BodyId part) const { return entries_[part].kind; }
  void noteKind(BodyId part, int kind) { entries_[part].kind = kind; }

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
    int kind = 0;
  };

  std::deque<Entry> entries_;
  std::vector<BodyId> parts_;
  std::set<std::pair<std::string, std::string>> handled_;
  std::vector<BodyId> links_;
  std::set<std::pair<BodyId, BodyId>> tracked_;
};

}  // namespace workcell
