// Which state an answer speaks of. It may give a name, a number, or the values of the variables,
// which are all that tools agree on.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "certificates/judge/numbering.hpp"

namespace ssg {

/// Variables and their values, in any order.
using Assignment = std::vector<std::pair<std::string, std::string>>;

/// Its copies share what it has looked up. Each search throws an `Error` if there is no such state.
class StateFinder {
 public:
  /// Gives the variables of each state, for a game that has none of its own.
  using Loader = std::function<std::optional<Valuations>()>;

  StateFinder(const Question& question, Loader load = {});

  /// A copy for which numbers have this meaning. It lasts as long as the `numbering`.
  [[nodiscard]] StateFinder numbered(const Numbering& numbering) const;
  /// The state that each of `listed` is, which another tool wrote.
  [[nodiscard]] std::vector<Vertex> order_of(const Valuations& listed) const;

  /// A name; PRISM's `(3,true)`; `(s=3,b=true)`; Storm's `[!b & s=3]`; or a number, a colon and
  /// one of those, of which the variables count if the game has them.
  Vertex find(std::string_view key) const;
  Vertex find(const Assignment& assignment) const;
  /// The state that comes at this place in the answer's own order.
  Vertex at(std::size_t place) const;

  [[nodiscard]] const Question& question() const { return *question_; }
  /// Empty if they are not known.
  [[nodiscard]] const Valuations& valuations() const;
  [[nodiscard]] const Numbering& numbering() const { return *numbering_; }
  /// How many states have a number.
  [[nodiscard]] std::size_t count() const {
    return numbering_->order.empty() ? question_->states : numbering_->order.size();
  }
  /// How many searches so far have gone by a number, and not by variables.
  [[nodiscard]] std::size_t found_by_number() const { return shared_->found_by_number; }

 private:
  struct Shared {
    Loader load;
    std::optional<Valuations> loaded{};
    std::unordered_map<std::string, Vertex> states{};
    std::size_t found_by_number = 0;
  };

  Vertex find_by_variables(std::string_view key) const;
  Vertex find_values(const std::vector<std::string>& values) const;
  [[nodiscard]] const Valuations& needed_valuations() const;

  const Question* question_;
  std::shared_ptr<Shared> shared_;
  const Numbering* numbering_;
};

}  // namespace ssg
