#pragma once

#include "cell/bodies.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

/// A pose on a body, which goes where the body does.
class BodyFrame {
 public:
  BodyFrame(const World& world, BodyId body, Pose X_BF)
      : X_WB_(&world.pose(body)), body_(body), X_BF_(std::move(X_BF)) {}

  BodyId body() const { return body_; }

  /// In the world, at present.
  Pose pose() const { return *X_WB_ * X_BF_; }

 private:
  const Pose* X_WB_;
  BodyId body_;
  Pose X_BF_;
};

/// Named poses on the bodies of a cell, as they truly are.
class Frames {
 public:
  Frames(const World& world, const Bodies& bodies) : world_(world), bodies_(bodies) {}

  /// Gives a name to a pose on a body, or moves the name there.
  void set(const std::string& name, BodyId body, const Pose& X_BF = {}) { frames_[name] = {body, X_BF}; }
  void remove(const std::string& name) { frames_.erase(name); }

  /// Gives a name to a pose in another frame, wherever that goes and whenever it comes to be.
  void attach(const std::string& name, const PoseSpec& pose) { attached_[name] = pose; }

  /// What `attach` made of this name, or null.
  const PoseSpec* attachment(const std::string& name) const {
    const auto found = attached_.find(name);
    return found == attached_.end() ? nullptr : &found->second;
  }

  /// Hands all the frames of one body to another.
  void transfer(BodyId from, BodyId to);

  bool exists(const std::string& name) const;

  /// These throw RunError for a name that stands for nothing at present.
  BodyId body(const Name& name) const { return find(name).body; }
  Pose pose(const Name& name) const;
  Pose resolve(const PoseSpec& given) const { return pose(given.frame) * given.local(); }

  /// Whether the name, which may hold `*`, stands for this body or its owner.
  bool matches(const std::string& name, BodyId body) const;

 private:
  struct Frame {
    BodyId body = kFloorBody;
    Pose X_BF;
  };

  const Frame& find(const Name& name) const;

  const World& world_;
  const Bodies& bodies_;
  std::map<std::string, Frame> frames_;
  std::map<std::string, PoseSpec> attached_;
};

}  // namespace workcell
