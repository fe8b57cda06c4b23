#pragma once

#include "derive/derivation.hpp"

namespace workcell {

/// Text and LaTeX show five digits, so for them a derivation may take 1.5708 for a right angle.
inline constexpr double kDocumentTolerance = 2e-5;

/// Aligned, for a terminal.
std::string derivationText(const Derivation& derivation);

/// A whole document.
std::string derivationLatex(const Derivation& derivation);

/// Python that defines SymPy's `q` and `qd`, and of `A` (a list), `T`, `J`, `M`, `C`, `g`, `P` and the rest those that
/// were derived.
std::string sympySource(const Derivation& derivation);

/// The same for a built-in robot or a file, symbols included. Throws InputError.
inline std::string sympySource(const std::string& robot, const DeriveOptions& options = {}) {
  return sympySource(derive(robot, options));
}

/// A script for the Symbolic Math Toolbox, with the same names.
std::string matlabSource(const Derivation& derivation);

}  // namespace workcell
