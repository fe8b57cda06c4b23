#include <cmath>

#include "core/diagnostic.hpp"
#include "core/expression.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesExpressions = fuzzWith([](const std::string& text) {
  const auto evaluate = [&](double signal) {
    const auto variable = [](const std::string& name) {
      if (name.size() > 1) throw InputError("unknown name");
      return Amount::of({0.25 * (name[0] % 8), static_cast<Dimension>((name[0] & 0x7f) % 12)});
    };
    return evaluateExpression(text, {variable, [=](const std::string&) { return signal; }});
  };
  const Amount result = evaluate(2);
  if (!std::isfinite(result.value)) throw std::logic_error("a result is not finite");
  // What is claimed before the signals are known must hold once they are.
  if (const double early = evaluate(NAN).value; !std::isnan(early) && early != result.value)
    throw std::logic_error("a result depends on a signal, and does not say so");
  result.quantity();
});

}  // namespace workcell
