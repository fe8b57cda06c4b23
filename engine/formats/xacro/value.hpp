#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace workcell::xacro {

struct List;
struct Dict;
struct Function;
struct Scope;

/// What a Python expression can give. Lists and dicts are shared, as in Python; a Scope is an include's namespace.
class Value {
 public:
  Value() = default;
  Value(bool value) : data_(value) {}
  Value(int64_t value) : data_(value) {}
  Value(double value) : data_(value) {}
  Value(std::string value) : data_(std::move(value)) {}
  Value(const char*) = delete;
  Value(Scope* scope) : data_(scope) {}
  Value(List list);
  Value(Dict dict);
  Value(Function function);

  bool isNone() const { return holds<std::monostate>(); }
  bool isWhole() const { return holds<bool>() || holds<int64_t>(); }
  bool isNumber() const { return isWhole() || holds<double>(); }
  bool isText() const { return holds<std::string>(); }

  // These throw InputError for a value of another type.
  int64_t whole() const;
  double number() const;
  const std::string& text() const;

  // These give null for a value of another type.
  List* list() const { return shared<List>(); }
  Dict* dict() const { return shared<Dict>(); }
  const Function* function() const { return shared<Function>(); }
  Scope* scope() const { return holds<Scope*>() ? std::get<Scope*>(data_) : nullptr; }

  /// Python's name for it: "float", "str".
  std::string typeName() const;
  bool truthy() const;
  std::string str() const { return isText() ? text() : repr(); }
  std::string repr() const;
  /// What a loop over it visits.
  std::vector<Value> elements() const;
  bool operator==(const Value& other) const;

  [[noreturn]] void failAs(std::string_view wanted) const;

 private:
  template <class Type>
  bool holds() const {
    return std::holds_alternative<Type>(data_);
  }
  template <class Type>
  Type* shared() const {
    return holds<std::shared_ptr<Type>>() ? std::get<std::shared_ptr<Type>>(data_).get() : nullptr;
  }

  std::variant<std::monostate, bool, int64_t, double, std::string, std::shared_ptr<List>, std::shared_ptr<Dict>,
               std::shared_ptr<Function>, Scope*>
      data_;
};

struct List {
  std::vector<Value> items;
  bool isTuple = false;
};

/// In order of insertion.
struct Dict {
  std::vector<std::pair<Value, Value>> entries;

  const Value* find(const Value& key) const;
  /// Throws InputError, with the nearest key, if it is absent.
  const Value& at(const Value& key) const;
  void set(const Value& key, Value value);
};

struct Arguments {
  std::vector<Value> positional;
  Dict named;

  /// Throws InputError if there are too few.
  const Value& operator[](size_t index) const;
  /// By position or by name.
  Value optional(size_t index, const std::string& name, const Value& fallback = {}) const;
};

struct Function {
  std::string name;
  size_t mostArguments = 0;
  std::function<Value(const Arguments&)> body;
  std::vector<std::string> keywords;  ///< "*" allows any

  Value call(const Arguments& arguments) const;
};

/// An int or a float, if that is what the text spells.
std::optional<Value> numberFromText(std::string_view text);

/// How xacro stores text in a property: numbers and booleans become such, and single quotes are taken off.
Value fromLiteral(Value value);

/// Throws InputError for a text or list that would be longer than the limit.
void checkLength(double length);

}  // namespace workcell::xacro
