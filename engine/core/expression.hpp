#pragma once

#include <functional>
#include "core/amount.hpp"

namespace workcell {

/// What the names in an expression stand for. Each throws InputError for a name that it does not know.
struct ExpressionNames {
  std::function<Amount(const std::string&)> variable;
  std::function<double(const std::string&)> signal;
};

/// Works out a scene's arithmetic, such as `0.144 + height/2` or `signal(belt/count) >= 6`, and checks its units.
/// What is true is 1, and what is false 0. A NaN from `names` spreads to all that depends on it. Throws InputError.
Amount evaluateExpression(std::string_view text, const ExpressionNames& names);

/// Throws InputError unless an expression could name a variable so.
void checkVariableName(const std::string& name);

}  // namespace workcell
