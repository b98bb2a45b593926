// The values of a model's variables in each state. Tools number states differently, and these are
// what they agree on.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ssg/game/vertex.hpp"

namespace ssg {

/// A value is text, such as `7`, `true` or `1/2`. Each is stored once for its variable.
class Valuations {
 public:
  Valuations() = default;
  /// Throws an `Error` if a name is repeated.
  explicit Valuations(std::vector<std::string> variables);

  /// Adds the next state, with one value for each variable.
  void add_state(std::span<const std::string_view> values);
  void add_state(std::span<const std::string> values);
  /// Adds a variable with the values that it takes, and for each state the index of its value.
  void add_variable(std::string name, std::vector<std::string> range,
                    std::span<const std::uint32_t> codes);

  /// Whether there is no variable.
  [[nodiscard]] bool empty() const { return variables_.empty(); }
  [[nodiscard]] std::size_t states() const { return empty() ? 0 : columns_[0]->size(); }
  [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }

  [[nodiscard]] std::string value(Vertex state, std::size_t variable) const {
    return range(variable)[code(state, variable)];
  }
  /// As `(s=7,d=2)`, and safe to print.
  [[nodiscard]] std::string describe(Vertex state) const;

  /// The values that the variable takes.
  [[nodiscard]] const std::vector<std::string>& range(std::size_t variable) const {
    return columns_[variable]->texts;
  }
  /// The index of its value in `range`.
  [[nodiscard]] std::uint32_t code(Vertex state, std::size_t variable) const {
    const Column& column = *columns_[variable];
    return column.wide.empty() ? column.narrow[state] : column.wide[state];
  }

 private:
  struct Column {
    std::vector<std::string> texts{};
    /// Filled only as far as `add_state` needs it.
    std::unordered_map<std::string, std::uint32_t> codes{};
    /// The code of each state. They are in `narrow` as long as they fit.
    std::vector<std::uint8_t> narrow{};
    std::vector<std::uint32_t> wide{};

    [[nodiscard]] std::size_t size() const { return narrow.size() + wide.size(); }
  };

  std::vector<std::string> variables_;
  /// Copies share a column until one of them changes it.
  std::vector<std::shared_ptr<Column>> columns_;
};

}  // namespace ssg
