#pragma once

#include "formats/xacro/value.hpp"

namespace workcell::xacro {

struct Expression {
  enum class Kind {
    Constant,       ///< `value`
    Name,           ///< `text`
    Not,            ///< operand
    And,            ///< left, right
    Or,             ///< left, right
    Sign,           ///< `text` is + or -; operand
    Arithmetic,     ///< `text` is the operator; left, right
    Comparison,     ///< the first operand, then a Labelled operand for each operator of the chain
    Labelled,       ///< `text` is a comparison's operator or an argument's name; operand
    Conditional,    ///< if true, condition, if false
    List,           ///< items
    Tuple,          ///< items
    Dict,           ///< keys and values in turn
    Comprehension,  ///< item, loop variables, source, and optionally a condition
    Attribute,      ///< `text` is its name; owner
    Index,          ///< owner, index
    Slice,          ///< owner, start, stop, step
    Call,           ///< function, arguments
  };

  Kind kind = Kind::Constant;
  std::string text;
  std::vector<Expression> parts;
  Value value;
};

/// The part of Python's expression grammar that robot descriptions use. Throws InputError, naming what is outside it.
Expression parseExpression(std::string_view source);

}  // namespace workcell::xacro
