#include "formats/xacro/parser.hpp"

#include <fmt/format.h>

#include "core/diagnostic.hpp"
#include "formats/xacro/lexer.hpp"

namespace workcell::xacro {
namespace {

/// One method for each level of precedence, loosest first.
class ExpressionParser {
 public:
  explicit ExpressionParser(std::string_view source) : tokens_(tokenize(source)) {}

  Expression whole() {
    Expression result = tupleOr(conditional(), "");
    if (peek().kind != Token::Kind::End) failHere();
    return result;
  }

 private:
  using Kind = Expression::Kind;

  template <class... Parts>
  static Expression node(Kind kind, std::string text, Parts... parts) {
    Expression result{kind, std::move(text)};
    (result.parts.push_back(std::move(parts)), ...);
    return result;
  }

  const Token& peek(size_t ahead = 0) const { return tokens_[std::min(next_ + ahead, tokens_.size() - 1)]; }

  bool sees(std::string_view symbol, size_t ahead = 0) const {
    return peek(ahead).kind == (symbol.empty() ? Token::Kind::End : Token::Kind::Symbol) && peek(ahead).text == symbol;
  }

  bool accept(std::string_view symbol) { return sees(symbol) && ++next_ > 0; }

  std::optional<std::string> acceptAny(std::initializer_list<std::string_view> symbols) {
    for (const std::string_view symbol : symbols) {
      if (accept(symbol)) return std::string(symbol);
    }
    return std::nullopt;
  }

  void expect(std::string_view symbol) {
    if (!accept(symbol)) failHere();
  }

  [[noreturn]] void failHere() const {
    if (sees("")) throw InputError("the expression ends too soon");
    throw InputError(fmt::format("'{:.60}' is not supported here", peek().text));
  }

  std::string name() {
    if (peek().kind != Token::Kind::Name) failHere();
    return tokens_[next_++].text;
  }

  Expression nested(Expression (ExpressionParser::*rule)()) {
    constexpr int kDeepest = 100;
    if (++depth_ > kDeepest) throw InputError(fmt::format("an expression is nested past the limit of {}", kDeepest));
    Expression result = (this->*rule)();
    --depth_;
    return result;
  }

  Expression inner() { return nested(&ExpressionParser::conditional); }

  Expression conditional() {
    Expression value = disjunction();
    if (!accept("if")) return value;
    Expression condition = disjunction();
    expect("else");
    return node(Kind::Conditional, "", std::move(value), std::move(condition), inner());
  }

  Expression chain(Kind kind, std::initializer_list<std::string_view> symbols,
                   Expression (ExpressionParser::*operand)()) {
    Expression left = (this->*operand)();
    while (const auto symbol = acceptAny(symbols)) left = node(kind, *symbol, std::move(left), (this->*operand)());
    return left;
  }

  Expression disjunction() { return chain(Kind::Or, {"or"}, &ExpressionParser::conjunction); }
  Expression conjunction() { return chain(Kind::And, {"and"}, &ExpressionParser::negation); }
  Expression negation() {
    return accept("not") ? node(Kind::Not, "", nested(&ExpressionParser::negation)) : comparison();
  }

  std::optional<std::string> comparisonSymbol() {
    if (accept("is")) return accept("not") ? "is not" : "is";
    if (sees("in", 1) && accept("not") && accept("in")) return "not in";
    return acceptAny({"==", "!=", "<=", ">=", "<", ">", "in"});
  }

  Expression comparison() {
    Expression result = node(Kind::Comparison, "", sum());
    while (const auto symbol = comparisonSymbol()) result.parts.push_back(node(Kind::Labelled, *symbol, sum()));
    return std::move(result.parts.size() == 1 ? result.parts[0] : result);
  }

  Expression sum() { return chain(Kind::Arithmetic, {"+", "-"}, &ExpressionParser::product); }
  Expression product() { return chain(Kind::Arithmetic, {"*", "/", "//", "%"}, &ExpressionParser::signedPower); }

  Expression signedPower() {
    if (const auto sign = acceptAny({"+", "-"})) return node(Kind::Sign, *sign, nested(&ExpressionParser::signedPower));
    Expression base = postfix();
    if (!accept("**")) return base;
    return node(Kind::Arithmetic, "**", std::move(base), nested(&ExpressionParser::signedPower));
  }

  Expression postfix() {
    Expression result = atom();
    while (const auto symbol = acceptAny({".", "[", "("})) {
      if (*symbol == ".") {
        result = node(Kind::Attribute, name(), std::move(result));
      } else {
        result = *symbol == "[" ? subscript(std::move(result)) : call(std::move(result));
      }
    }
    return result;
  }

  Expression subscript(Expression owner) {
    const auto bound = [&] { return sees(":") || sees("]") ? Expression() : inner(); };
    Expression result = node(Kind::Index, "", std::move(owner), bound());
    if (accept(":")) {
      result.kind = Kind::Slice;
      result.parts.push_back(bound());
      result.parts.push_back(accept(":") ? bound() : Expression());
    }
    expect("]");
    return result;
  }

  Expression call(Expression function) {
    Expression result = node(Kind::Call, "", std::move(function));
    while (!sees(")")) {
      if (sees("=", 1)) {
        const std::string keyword = name();
        expect("=");
        result.parts.push_back(node(Kind::Labelled, keyword, inner()));
      } else {
        result.parts.push_back(comprehensionOr(inner()));
      }
      if (!accept(",")) break;
    }
    expect(")");
    return result;
  }

  Expression comprehensionOr(Expression item) {
    if (!accept("for")) return item;
    Expression variables{Kind::Tuple};
    const bool bracketed = accept("(");
    do {
      variables.parts.push_back({Kind::Name, name()});
    } while (accept(","));
    if (bracketed) expect(")");
    expect("in");
    Expression result =
        node(Kind::Comprehension, "", std::move(item), std::move(variables), nested(&ExpressionParser::disjunction));
    if (accept("if")) result.parts.push_back(nested(&ExpressionParser::disjunction));
    return result;
  }

  Expression itemsAfter(Expression first, Kind kind, std::string_view closer) {
    Expression result = node(kind, "", std::move(first));
    while (accept(",") && !sees(closer)) result.parts.push_back(inner());
    return result;
  }

  Expression tupleOr(Expression first, std::string_view closer) {
    return sees(",") ? itemsAfter(std::move(first), Kind::Tuple, closer) : std::move(first);
  }

  Expression bracketed(Kind kind, std::string_view closer) {
    if (accept(closer)) return {kind};
    Expression result = inner();
    if (sees("for")) {
      result = comprehensionOr(std::move(result));
    } else {
      result = kind == Kind::List ? itemsAfter(std::move(result), kind, closer) : tupleOr(std::move(result), closer);
    }
    expect(closer);
    return result;
  }

  Expression dictionary() {
    Expression result{Kind::Dict};
    while (!sees("}")) {
      result.parts.push_back(inner());
      expect(":");
      result.parts.push_back(inner());
      if (!accept(",")) break;
    }
    expect("}");
    return result;
  }

  Expression atom() {
    if (accept("(")) return bracketed(Kind::Tuple, ")");
    if (accept("[")) return bracketed(Kind::List, "]");
    if (accept("{")) return dictionary();
    if (peek().kind == Token::Kind::Text) return {.value = tokens_[next_++].text};
    if (peek().kind != Token::Kind::Number) return {Kind::Name, name()};
    const auto number = numberFromText(peek().text);
    if (!number) throw InputError(fmt::format("'{:.60}' is not a finite number", peek().text));
    ++next_;
    return {.value = *number};
  }

  std::vector<Token> tokens_;
  size_t next_ = 0;
  int depth_ = 0;
};

}  // namespace

Expression parseExpression(std::string_view source) { return ExpressionParser(source).whole(); }

}  // namespace workcell::xacro
