#pragma once

#include "scene/scene.hpp"

namespace workcell {

/// A loop's variable or a routine's argument. It is a number, a name, or both where a param is named as an object is.
struct Variable {
  std::string name;
  std::optional<Amount> number;
  std::string text;                      ///< the name that it stands for, if any
  std::optional<InputError> notANumber;  ///< why its text is no expression

  /// One that could be anything.
  static Variable unknown(std::string name) { return {std::move(name), Amount::unknown()}; }
};

/// What the names in a scene's text stand for at one place in it. Each function throws InputError.
class Scope {
 public:
  using SignalReader = std::function<double(const Name& signal)>;

  /// It knows no names at all.
  Scope() = default;

  /// It knows the scene's params and patterns, and signals if it has a reader. The scene must outlive it.
  explicit Scope(const Scene& scene, SignalReader signals = {}) : scene_(&scene), signals_(std::move(signals)) {}

  /// For a first look at steps: it takes any name, and knows no value.
  static Scope open();

  /// For steps that may never run: the same names, but params have only their units.
  Scope withoutValues() const;

  Scope with(Variable variable) const;
  Scope withoutVariables() const;
  bool hasVariables() const { return !variables_.empty(); }

  Amount evaluate(const Name& expression) const;
  double signal(const Name& given) const;

  /// The name with its variable replaced, as `machine/door` may be `left/door`.
  std::string name(const std::string& text) const;

  /// Likewise; and after a pattern's name comes an expression, as in `stack/i`.
  Name frame(const Name& given) const;

  /// Whether this word is a param or a variable, or could be one.
  bool knows(const std::string& word) const;

  /// Whether it may be a variable whose value is not known yet.
  bool isUndecided(const std::string& word) const;

  /// A variable with the value that this text has here.
  Variable variable(const std::string& variableName, const Name& value) const;

  const Scene& scene() const { return *scene_; }

 private:
  const Variable* find(const std::string& word) const;
  Amount valueOf(const std::string& word) const;

  const Scene* scene_ = nullptr;
  SignalReader signals_;
  std::vector<Variable> variables_;
  bool isOpen_ = false;
  bool hidesValues_ = false;
};

/// The error for a word in an expression that is none of these names.
InputError unknownName(const std::string& word, const std::vector<std::string>& known);

}  // namespace workcell
