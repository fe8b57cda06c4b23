#pragma once

// A scene field is declared once, in a `fieldsOf` function. Reading, errors, the inspector, the JSON Schema and the
// reference page all walk these declarations.

#include <functional>
#include <map>
#include <variant>

#include "core/diagnostic.hpp"
#include "core/math.hpp"
#include "core/units.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// Text that refers to something else, with its place for later errors. Empty when not given.
struct Name {
  std::string text;
  Location where;

  bool empty() const { return text.empty(); }
};

/// A value for each joint: a list in order, or a map by name. Units are checked once the joints are known.
struct JointValues {
  std::vector<Quantity> values;
  std::vector<std::string> names;  ///< empty for a list
  bool forAll = false;             ///< one bare value, where the field's Meaning is PerJoint
  Location where;

  bool empty() const { return values.empty(); }
};

/// A speed of the TCP in m/s, or a share of the robot's limits such as `50%`.
struct Speed {
  std::optional<double> tcp;
  std::optional<double> share;
};

/// An enum, whose values are written as the field's `choices`, in the same order.
struct Choice {
  size_t chosen = 0;
  std::function<void(size_t)> choose;
};

struct Field;
struct Fields;
struct Target;
struct WrittenValue;  ///< a piece of a scene's text, which only the reader looks into

/// A map with fixed keys. `open` creates the value and lists its fields.
struct Record {
  std::function<Fields()> open;
};

/// A list, or a map whose keys the user chooses. `add` appends an item and returns where to read it to.
struct Collection {
  bool named = false;
  std::function<Target(const Name& key)> add;
  bool* isBare = nullptr;  ///< set where one value is written in place of a list
  Name* file = nullptr;    ///< if set, a bare text names a file that holds the list
};

/// One of several records: named by its `tag` key, or without a tag by the map's only key, as steps are.
struct OneOf {
  std::string_view title;
  std::string_view tag;
  std::function<std::vector<Field>()> alternatives;
  Location* where = nullptr;
  std::string* chosen = nullptr;
  std::shared_ptr<const WrittenValue>* written = nullptr;  ///< for one that is read again once its variables are known
};

/// Where a value is read to. A vector of numbers also takes one bare number.
struct Target : std::variant<bool*, int*, std::optional<int>*, double*, std::optional<double>*, std::string*, Name*,
                             Vec2*, Vec3*, std::optional<Vec3>*, std::vector<double>*, std::optional<Color>*, Speed*,
                             JointValues*, Choice, Record, Collection, OneOf> {
  using variant::variant;
  const variant& value() const { return *this; }
};

struct Range {
  double low = -1e9;
  double high = 1e9;
  bool aboveLow = false;  ///< `low` itself is not allowed
};

inline constexpr Range kPositive{0, 1e9, true};
inline constexpr Range kNotNegative{0, 1e9};

/// What a field's text stands for, so that editors can offer choices and follow a rename or a move of the file.
enum class Meaning {
  Plain,
  Frame,
  Signal,
  File,
  RobotModel,
  Asset,
  Drivetrain,
  PerJoint,
  Expression,  ///< a number that is kept as text, to be worked out later
  Argument,    ///< likewise a number, or a name
  Variable,
  Routine,
  Tool,
};

struct Field {
  std::string_view key;
  Target target;
  std::string_view help;
  Dimension dimension = Dimension::Number;
  Range range;
  bool isRequired = false;
  Meaning meaning = Meaning::Plain;
  std::vector<std::string> choices;

  Field required() && {
    isRequired = true;
    return std::move(*this);
  }
  Field means(Meaning what) && {
    meaning = what;
    return std::move(*this);
  }
  Field oneOf(std::vector<std::string> words) && {
    choices = std::move(words);
    return std::move(*this);
  }
};

struct Fields {
  std::string_view title;  ///< unique among records
  std::vector<Field> list;
  bool shorthand = false;       ///< a bare value stands for the first field, as in `wait: 2`
  Location* where = nullptr;    ///< receives the record's place
  std::function<void()> check;  ///< rules between fields; throws InputError

  Fields with(std::vector<Field> more) && {
    list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
    return std::move(*this);
  }

  /// The fields of another record as its own, with the rules between them.
  Fields including(Fields other) && {
    check = [first = std::move(check), second = std::move(other.check)] {
      if (first) first();
      if (second) second();
    };
    return std::move(*this).with(std::move(other.list));
  }
};

template <class Enum>
Target choice(Enum& value) {
  return Choice{static_cast<size_t>(value), [&value](size_t index) { value = static_cast<Enum>(index); }};
}

template <class T>
Target record(T& value) {
  return Record{[&value] { return fieldsOf(value); }};
}

template <class T>
Target record(std::optional<T>& value) {
  return Record{[&value] { return fieldsOf(value.emplace()); }};
}

/// An alternative of a OneOf, for a variant that then holds a T.
template <class T, class Variant>
Target alternative(Variant& variant, T initial = {}) {
  return Record{[&variant, initial] { return fieldsOf(variant.template emplace<T>(initial)); }};
}

template <class T>
Target listOfRecords(std::vector<T>& items) {
  return Collection{false, [&items](const Name&) { return record(items.emplace_back()); }};
}

template <class T>
Target listOfValues(std::vector<T>& items) {
  return Collection{false, [&items](const Name&) { return Target(&items.emplace_back()); }};
}

template <class T>
Target mapOfRecords(std::vector<T>& items) {
  return Collection{true, [&items](const Name& key) {
                      items.emplace_back().name = key;
                      return record(items.back());
                    }};
}

}  // namespace workcell
