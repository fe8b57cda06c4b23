#pragma once

#include <set>

#include "derive/expression.hpp"
#include "formats/dh/formula.hpp"
#include "formats/robot_file.hpp"
#include "model/robot.hpp"

namespace workcell {

enum class DerivedPart { Dh, Transforms, Jacobian, ComJacobians, Mass, Christoffel, Coriolis, Potential, Gravity };

/// In the order of DerivedPart.
inline const std::vector<std::string> kDerivedPartNames{
    "dh", "transforms", "jacobian", "com-jacobians", "mass", "christoffel", "coriolis", "potential", "gravity"};

/// From a comma list of those names. Throws InputError.
std::set<DerivedPart> parseDerivedParts(const std::string& list);

struct DeriveOptions {
  std::set<DerivedPart> parts;     ///< none for all
  std::optional<std::string> tip;  ///< by default as for `workcell fk`
  LoadOptions load;
  std::array<Formula, 3> gravity{{{}, {}, Formula::of(-kGravity)}};  ///< in the base's axes
  bool modifiedDh = false;  ///< the convention of the table that is made for a robot that has none
  double tolerance = 1e-9;  ///< rad; an angle this near to a right angle is one
};

struct DerivedRow {
  std::string joint;
  int turnedBy = -1;  ///< the coordinate that is added to theta
  double theta = 0;
  Expression d;
  Expression a;
  double alpha = 0;
};

/// A frame, and the mass that is fixed to it.
struct DerivedLink {
  std::string name;
  int parent = -1;
  bool hasMass = false;  ///< one that a joint moves
  ExpressionMatrix A;    ///< in its parent
  ExpressionMatrix T;    ///< in the base
  ExpressionMatrix com;  ///< in the base
  ExpressionMatrix Jv;
  ExpressionMatrix Jw;
  ExpressionMatrix M;  ///< its share
};

/// M(q) q̈ + C(q, q̇) q̇ + g(q) = τ and all that leads to it. Only what `parts` names is filled in.
struct Derivation {
  std::string robot;
  std::string base;
  std::vector<std::string> joints;
  std::set<DerivedPart> parts;
  std::vector<Atom> atoms;
  std::map<std::string, double> values;  ///< of the symbols that have one
  Warnings warnings;                     ///< what was estimated, assumed or rounded
  size_t termCount = 0;

  bool modifiedDh = false;
  bool inDhFrames = false;  ///< else the frames are the links of a URDF
  std::vector<DerivedRow> dh;
  std::vector<DerivedLink> links;  ///< first those on the way to the tip
  int tip = 0;
  ExpressionMatrix J;
  ExpressionMatrix M;
  std::vector<ExpressionMatrix> christoffel;  ///< Γ[i](j, k), so that C(i, j) = Σ Γ[i](j, k) q̇[k]; also for C
  ExpressionMatrix gravity;
  ExpressionMatrix P;
  ExpressionMatrix g;

  bool has(DerivedPart part) const { return parts.contains(part); }
  /// C, written out.
  ExpressionMatrix coriolis() const;
};

/// Of a built-in robot or a file; a DH table's symbols stay symbols. Throws InputError, also for a robot too large.
Derivation derive(const std::string& robot, const DeriveOptions& options = {});
Derivation derive(const Robot& robot, const DeriveOptions& options = {});

}  // namespace workcell
