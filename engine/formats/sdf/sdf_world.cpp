#include "formats/sdf/sdf_world.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/sdf/sdf_frames.hpp"
#include "formats/sdf/sdf_shapes.hpp"
#include "formats/sdf/sdf_values.hpp"

namespace workcell {
namespace {

const XmlElement* savedAs(const XmlElement* state, const XmlElement& element) {
  if (state == nullptr) return nullptr;
  for (const XmlElement* saved : state->all(element.name)) {
    if (sdfName(*saved) == sdfName(element)) return saved;
  }
  return nullptr;
}

/// A state holds six digits, so where it only repeats the definition, that is the more exact.
Pose savedPose(const XmlElement* saved, const Pose& defined) {
  constexpr double kSixDigits = 2e-5;
  if (saved == nullptr || saved->child("pose") == nullptr) return defined;
  const Pose pose = sdfPose(*saved);
  const bool same = (pose.p - defined.p).norm() < kSixDigits * std::max(1.0, pose.p.norm()) &&
                    angleBetween(pose.R, defined.R) < kSixDigits;
  return same && saved->name == "link" ? defined : pose;
}

/// Whether it, or a model within it that its joints hold, cannot move.
bool isHeldStill(const XmlElement& model) {
  const auto holds = [&](const XmlElement& child) {
    if (child.name == "joint") return sdfText(child, "parent") == "world" || sdfText(child, "child") == "world";
    if (child.name == "model") return model.child("joint") != nullptr && isHeldStill(child);
    return child.name == "link" && sdfFlag(child, "kinematic");
  };
  return sdfFlag(model, "static") || std::ranges::any_of(model.children, holds);
}

/// A body while its links are gathered, in the world's frame.
struct GatheredBody {
  std::string name;
  Pose X_WB;
  Location where;
  bool isStatic = false;
  Geometries shapes;
  Inertia inertia;
  double friction = kInfinity;
  double bounce = 0;
};

class WorldReader {
 public:
  WorldReader(const Path& file, const std::vector<Path>& modelPaths) : finder_(file, modelPaths) {}

  SdfWorld read(XmlElement world) {
    applyInsertionsAndDeletions(world);
    finder_.expandIncludes(world, omissions_);
    SdfFrames frames(world);
    for (const XmlElement* model : world.all("model")) {
      const XmlElement* saved = savedAs(world.child("state"), *model);
      addModel(*model, saved, savedPose(saved, frames.poseOf(*model)), sdfName(*model));
    }
    noteOthers(world, "");
    const Vec3 gravity = sdfNumbers(world, "gravity", sdfNumbers(world, "physics/gravity", Vec3(0, 0, -kGravity)));
    if (!gravity.isApprox(Vec3(0, 0, -kGravity), 0.01))
      omissions_.add(world.where, "", "the world's own gravity is left out; a scene has 9.81 m/s² along -z");
    world_.warnings = omissions_.warnings();
    return std::move(world_);
  }

 private:
  static void applyInsertionsAndDeletions(XmlElement& world) {
    if (world.child("state") == nullptr) return;
    const XmlElement state = *world.child("state");
    const auto remove = [&](const std::string& name) {
      std::erase_if(world.children, [&](const XmlElement& child) {
        return child.name == "model" ? sdfName(child) == name
                                     : child.name == "include" && sdfText(child, "name") == name;
      });
    };
    for (const XmlElement* insertions : state.all("insertions")) {
      for (const XmlElement* model : insertions->all("model")) {
        remove(sdfName(*model));
        world.children.push_back(*model);
      }
    }
    for (const XmlElement* deletions : state.all("deletions")) {
      for (const XmlElement* name : deletions->all("name")) remove(std::string(trim(name->text)));
    }
  }

  void noteOthers(const XmlElement& parent, const std::string& owner) {
    for (const XmlElement& child : parent.children) {
      if (std::ranges::count(kLeftOut, child.name) == 0) continue;
      const std::string name = sdfName(child);
      omissions_.add(child.where, owner.empty() ? name : owner + "::" + name,
                     fmt::format("a <{}> is left out", child.name));
    }
  }

  /// A model becomes a body. So does each model within it, unless it is joined to it or both are static.
  void addModel(const XmlElement& model, const XmlElement* saved, const Pose& X_WM, const std::string& name) {
    GatheredBody body{name, X_WM, model.where, isHeldStill(model) || holdsOnlyStaticModels(model)};
    const size_t place = world_.bodies.size();
    gather(body, model, saved, X_WM, false);
    if (std::optional<SdfBody> whole = finished(body))
      world_.bodies.insert(world_.bodies.begin() + static_cast<ptrdiff_t>(place), std::move(*whole));
  }

  static bool holdsOnlyStaticModels(const XmlElement& model) {
    const std::vector<const XmlElement*> inner = model.all("model");
    return model.child("link") == nullptr && std::ranges::all_of(inner, [](const XmlElement* each) {
             return isHeldStill(*each) || holdsOnlyStaticModels(*each);
           });
  }

  void gather(GatheredBody& body, const XmlElement& model, const XmlElement* saved, const Pose& X_WM, bool joined) {
    SdfFrames frames(model);
    const Vec3 scale = saved == nullptr ? Vec3::Ones() : Vec3(sdfNumbers(*saved, "scale", Vec3::Ones()));
    const std::vector<const XmlElement*> links = model.all("link");
    const std::vector<const XmlElement*> joints = model.all("joint");
    for (const XmlElement* link : links) {
      const Pose X_ML = frames.poseOf(*link);
      addLink(body, *link, {frames, X_ML, savedPose(savedAs(saved, *link), X_WM * X_ML), scale});
    }
    const auto moves = [](const XmlElement* joint) { return joint->attribute("type") != "fixed"; };
    if (!sdfFlag(model, "static") && std::ranges::any_of(joints, moves)) {
      omissions_.add(model.where, body.name,
                     "its joints are held as they stand; a robot comes from its URDF, under 'robots'");
    } else if (!body.isStatic && links.size() > joints.size() + 1) {
      omissions_.add(model.where, body.name, "its links become one body, though no joints hold them all together");
    }
    noteOthers(model, body.name);
    const std::vector<const XmlElement*> inner = model.all("model");
    const bool onlyWraps = links.empty() && inner.size() == 1;
    joined = joined || !joints.empty() || body.isStatic;
    for (const XmlElement* nested : inner) {
      const XmlElement* savedNested = savedAs(saved, *nested);
      const Pose X_WN = savedPose(savedNested, X_WM * frames.poseOf(*nested));
      if (joined || onlyWraps) {
        gather(body, *nested, savedNested, X_WN, joined);
      } else {
        addModel(*nested, savedNested, X_WN, body.name + "_" + sdfName(*nested));
      }
    }
  }

  struct PlacedLink {
    SdfFrames& frames;
    Pose X_ML;
    Pose X_WL;
    Vec3 scale;

    Pose poseOf(const XmlElement& element) const {
      const Pose X_LE = X_ML.inverse() * frames.poseOnLink(element, X_ML);
      return X_WL * Pose{X_LE.R, scale.cwiseProduct(X_LE.p)};
    }
  };

  /// The visual that is most likely drawn for a collision: the nearest, and of the same kind if there is one.
  static const XmlElement* visualFor(const XmlElement& collision, const XmlElement& link, const PlacedLink& placed) {
    constexpr size_t kMostCompared = 200;
    const XmlElement* best = nullptr;
    std::pair least(true, kInfinity);
    std::vector<const XmlElement*> visuals = link.all("visual");
    visuals.resize(std::min(visuals.size(), kMostCompared));
    const Vec3 at = placed.poseOf(collision).p;
    for (const XmlElement* visual : visuals) {
      const std::pair gap(kindOf(*visual) != kindOf(collision), (placed.poseOf(*visual).p - at).norm());
      if (gap >= least) continue;
      least = gap;
      best = visual;
    }
    return best;
  }

  static std::string kindOf(const XmlElement& element) {
    const XmlElement* geometry = element.child("geometry");
    return geometry == nullptr || geometry->children.empty() ? "" : geometry->children[0].name;
  }

  static bool isGround(const XmlElement& collision, const Pose& X_WC) {
    constexpr double kLevel = 1e-3;
    return kindOf(collision) == "plane" && std::abs(X_WC.p.z()) < kLevel &&
           (X_WC.R * Vec3(sdfNumbers(collision, "geometry/plane/normal", Vec3::UnitZ())).normalized())
               .isApprox(Vec3::UnitZ(), kLevel);
  }

  void addLink(GatheredBody& body, const XmlElement& link, const PlacedLink& placed) {
    constexpr double kUsualDensity = 1000;
    Inertia solid;
    for (const XmlElement* collision : link.all("collision")) {
      const Pose X_WC = placed.poseOf(*collision);
      const double friction = sdfNumber(*collision, "surface/friction/ode/mu",
                                        sdfNumber(*collision, "surface/friction/bullet/friction", 1));
      if (isGround(*collision, X_WC)) {
        world_.floorFriction = friction;
        continue;
      }
      const XmlElement* visual = visualFor(*collision, link, placed);
      const std::optional<Color> color = visual == nullptr ? std::nullopt : sdfColor(*visual);
      if (visual != nullptr && kindOf(*visual) != kindOf(*collision))
        omissions_.add(visual->where, body.name, "it is drawn as it collides, not as its <visual>");
      for (Geometry shape : sdfShapes(*collision, placed.scale, body.name, finder_, omissions_)) {
        shape.pose = X_WC * shape.pose;
        if (color) shape.material = Material{*color};
        if (!body.isStatic)
          solid = solid + sdfNumber(*collision, "density", kUsualDensity) * unitDensityInertia({shape});
        if (++shapeCount_ > kMostShapes) collision->fail(fmt::format("the limit is {} shapes", kMostShapes));
        body.shapes.push_back(std::move(shape));
        body.friction = std::min(body.friction, friction);
        body.bounce = std::max(body.bounce, sdfNumber(*collision, "surface/bounce/restitution_coefficient", 0));
      }
    }
    if (link.child("collision") == nullptr && link.child("visual") != nullptr)
      omissions_.add(link.where, body.name + "::" + sdfName(link),
                     "it is only drawn, and is left out, since objects collide");
    noteOthers(link, body.name);
    const XmlElement* inertial = link.child("inertial");
    if (inertial == nullptr || inertial->attribute("auto") != "true") {
      solid = {1, placed.X_WL * (inertial == nullptr ? Vec3::Zero() : sdfPose(*inertial).p)};
    }
    solid.mass = sdfNumber(link, "inertial/mass", solid.mass);
    body.inertia = body.inertia + solid;
  }

  std::optional<SdfBody> finished(const GatheredBody& gathered) {
    constexpr double kFarthest = 1000;
    if (gathered.shapes.empty()) return std::nullopt;
    const Pose X_BW = gathered.X_WB.inverse();
    SdfBody body{gathered.name,     gathered.X_WB,  gathered.shapes, std::nullopt, X_BW * gathered.inertia.com,
                 gathered.friction, gathered.bounce};
    for (Geometry& shape : body.shapes) shape.pose = X_BW * shape.pose;
    const auto isNear = [](const Pose& pose) {
      return pose.p.allFinite() && pose.p.cwiseAbs().maxCoeff() <= kFarthest;
    };
    if (!isNear(body.X_WB) || !std::ranges::all_of(body.shapes, isNear, &Geometry::pose)) {
      omissions_.add(gathered.where, body.name, "it lies over 1000 m away, and is left out");
      return std::nullopt;
    }
    if (bounds(gathered.shapes).max().z() < -1e-3)
      omissions_.add(gathered.where, body.name, "it lies under the floor, which in a scene is always at z = 0");
    if (gathered.isStatic) return body;
    const Inertia even = unitDensityInertia(body.shapes);
    if (!(gathered.inertia.mass > 0 && even.mass > 0)) {
      omissions_.add(gathered.where, body.name, "it has no mass or no volume, so it is fixed");
      return body;
    }
    body.mass = gathered.inertia.mass;
    omissions_.add(gathered.where, body.name,
                   "its inertia tensor is that of its shapes at even density, and it starts at rest");
    // A scene takes no centre of mass on or beyond the bounds of a part.
    const Bounds box = bounds(body.shapes);
    if (!Bounds(box.min() + 1e-3 * box.sizes(), box.max() - 1e-3 * box.sizes()).contains(body.com)) {
      omissions_.add(gathered.where, body.name, "its centre of mass lies outside its shapes, so theirs is taken");
      body.com = even.com;
    }
    return body;
  }

  static constexpr size_t kMostShapes = 20'000;
  static constexpr std::array<std::string_view, 7> kLeftOut{"light",      "plugin", "sensor", "actor",
                                                            "population", "road",   "gripper"};

  ModelFinder finder_;
  Omissions omissions_;
  SdfWorld world_;
  size_t shapeCount_ = 0;
};

}  // namespace

bool isSdfFile(const Path& file) { return hasEnding(file, ".world") || hasEnding(file, ".sdf"); }

SdfWorld readSdf(const XmlElement& root, const std::vector<Path>& modelPaths) {
  if (root.name == "robot")
    root.fail("this is a URDF; give it as a robot's 'model' in a scene, or to 'workcell new --robot'");
  const std::vector<const XmlElement*> worlds = root.all("world");
  if ((root.name != "sdf" && root.name != "gazebo") || (worlds.empty() && root.child("model") == nullptr))
    root.fail("expected <sdf> with a <world> or a <model> in it");
  SdfWorld world = WorldReader(root.where.file, modelPaths).read(worlds.empty() ? root : *worlds[0]);
  world.name = sdfName(worlds.empty() ? *root.child("model") : *worlds[0]);
  if (world.name == "default") world.name = Path(root.where.file).stem().string();
  if (worlds.size() > 1) world.warnings.push_back(describe(worlds[1]->where, "only the first <world> is read"));
  return world;
}

}  // namespace workcell
