#include "ssg/language/jani/arrays.hpp"

#include <algorithm>

#include "ssg/language/expressions/checker.hpp"

namespace ssg::language::jani {
namespace {

bool is_array(const Expr& e) { return e->op == Op::Array; }

constexpr const char* outside_array = "an index is outside its array";

}  // namespace

Expr array_of(std::vector<Expr> elements, std::size_t line) {
  return make(
      {.op = Op::Array, .type = Type::Array, .operands = std::move(elements), .line = line});
}

Expr fault(Type type, std::string cause, std::size_t line) {
  return make({.op = Op::Fault, .type = type, .text = std::move(cause), .line = line});
}

Expr picked(Op op, std::vector<Expr> operands, std::size_t line) {
  const auto length = [](const Expr& e) { return is_array(e) ? 1 + e->operands.size() : 0; };
  const Expr longest = std::ranges::max(operands, {}, length);
  if (!is_array(longest)) {
    return check({.op = op, .operands = std::move(operands), .text = "ite", .line = line});
  }
  std::vector<Expr> elements;
  std::size_t size = 0;
  for (const Expr& like : longest->operands) {
    const std::size_t i = elements.size();
    const Expr missing =
        is_array(like) ? array_of({}, line) : fault(like->type, outside_array, line);
    std::vector<Expr> parts = operands;
    for (Expr& part : parts) {
      if (is_array(part)) part = i < part->operands.size() ? part->operands[i] : missing;
    }
    size += elements.emplace_back(picked(op, std::move(parts), line))->size;
    if (size > largest_expression) refuse_size(line);
  }
  return array_of(std::move(elements), line);
}

Expr element_of(const Expr& array, const Expr& index, std::size_t line) {
  const std::vector<Expr>& elements =
      as_type(array, Type::Array, "what is indexed", line)->operands;
  if (elements.empty()) return fault(Type::Whole, outside_array, line);
  if (index->op == Op::Constant && index->whole >= 0 && index->whole < std::ssize(elements)) {
    return elements[index->whole];
  }
  std::vector<Expr> operands{index};
  operands.insert(operands.end(), elements.begin(), elements.end());
  return picked(Op::Select, std::move(operands), line);
}

Expr are_equal(const Expr& a, const Expr& b, std::size_t line) {
  if (!is_array(a) || !is_array(b)) {
    return check({.op = Op::Equal, .operands = {a, b}, .text = "=", .line = line});
  }
  std::vector<Expr> pairs{truth(a->operands.size() == b->operands.size())};
  for (std::size_t i = 0; i < std::min(a->operands.size(), b->operands.size()); ++i) {
    pairs.push_back(are_equal(a->operands[i], b->operands[i], line));
  }
  return combine(Op::And, std::move(pairs), line);
}

Expr with_elements(const Expr& e, const std::function<Expr(const Expr&)>& change) {
  if (!is_array(e)) return change(e);
  std::vector<Expr> elements = e->operands;
  for (Expr& element : elements) element = with_elements(element, change);
  return array_of(std::move(elements), e->line);
}

}  // namespace ssg::language::jani
