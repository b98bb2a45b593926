// What the parsers, the type checker and the evaluator throw, and the limits that they enforce.
#pragma once

#include <cstddef>
#include <string>

#include "ssg/game/error.hpp"

namespace ssg::language {

/// Whoever knows the file's name turns this into a `FileError`. A property has the line 0.
class SourceError : public Error {
 public:
  SourceError(std::size_t at, const std::string& cause) : Error(cause), line(at) {}

  /// Throws the same kind of error, with `more` after its cause.
  [[noreturn]] virtual void throw_with(const std::string& more) const {
    throw SourceError(line, what() + more);
  }

  std::size_t line;
};

/// A construct that we do not read, and Storm's builder does.
class StormsConstruct : public SourceError {
 public:
  using SourceError::SourceError;

  [[noreturn]] void throw_with(const std::string& more) const override {
    throw StormsConstruct(line, what() + more);
  }
};

/// How deep an expression may be, with its formulas and functions written out. A chain of one
/// operator, as in `a | b | c`, counts once.
constexpr std::size_t deepest_expression = 1000;
/// How many operators and operands it may then have.
constexpr std::size_t largest_expression = 2'000'000;

[[noreturn]] void refuse_depth(std::size_t line);
[[noreturn]] void refuse_size(std::size_t line);

/// Counts one level of a recursion, so that no input can use up the stack.
class Nesting {
 public:
  Nesting(std::size_t& depth, std::size_t line) : depth_(depth) {
    if (depth_ == deepest_expression) refuse_depth(line);
    ++depth_;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  std::size_t& depth_;
};

}  // namespace ssg::language
