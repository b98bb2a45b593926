// The automata of a JANI model's system, with its constants and variables.
#pragma once

#include <set>

#include "ssg/language/jani/expression_reader.hpp"
#include "ssg/language/program.hpp"

namespace ssg::language::jani {

/// Adds the names that the edges of an automaton assign to.
void find_assigned(const Json& automaton, std::set<std::string>& names);

/// Those that lack a value.
std::vector<std::string> open_constants(const Json& model);

/// One element of the system. Two may be of the same automaton.
struct Element {
  const Json* json;
  const Json* automaton;
  Scope scope;
  std::map<std::string, std::int64_t> locations{};
  /// The variable that holds its location.
  Expr location{};

  [[nodiscard]] std::int64_t location_named(const Json& name) const;
};

/// Making it gives the program all that is about one state: its variables, its initial states, its
/// labels, its rewards, and what a property may name.
class Network {
 public:
  Network(const Json& model, std::string_view constants, Program& program);
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  /// The `exp` of a guard or the like. If there is none, it is `absent`.
  Expr wrapped(const Json* holder, const Scope& scope, Type type, const Expr& absent);
  /// Adds one assignment for each element of what is assigned.
  void add_assignments(const Json& json, const Scope& scope, Place place,
                       std::vector<Assignment>& assignments);

  /// An expression of a property.
  Expr read_global(const Json& json, Place place) { return reader_.read(json, globals_, place); }

  std::deque<Element> elements;

 private:
  /// By slot, and then by location.
  using TransientValues = std::map<std::size_t, std::map<std::int64_t, Assignment>>;

  void read_constants(std::string_view given);
  void find_elements();
  void declare_variables(const Json& holder, Scope& scope, const std::string& prefix);
  Expr add_variable(Variable declared, const DeclaredType& type, const Expr& initial);
  void declare_location(Element& element, const std::string& name);
  void add_elementwise(const Assignment& whole, std::vector<Assignment>& assignments);
  TransientValues transient_values_of(const Element& element);
  void read_transient_values();
  void read_initial_states();
  void name_for_users();
  void define_rewards();

  const Json& model_;
  Program& program_;
  ExpressionReader reader_;
  Scope globals_;
  /// For each slot: its type, and its value in a state.
  std::vector<DeclaredType> types_;
  std::vector<Expr> in_state_;
  /// The prefix of each automaton's own names, for users.
  std::vector<std::pair<std::string, const Scope*>> prefixes_;
};

}  // namespace ssg::language::jani
