// The library against the functions that properties/proof/ proves right, and extracts.
#include <fmt/ranges.h>

#include <set>
#include <sstream>

#include "properties/agreement/checkers.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/transform.hpp"
#include "ssg/lemmas/zero_set.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg::properties {
namespace {

constexpr const char* lemmas_program = "ssg-lemmas-verified";
constexpr const char* solver_program = "ssg-solve-verified";

/// What the program prints for the game and, if there is one, for the query.
std::string extracted_answer(const char* program, const Game& game, const std::string& query = {}) {
  std::ostringstream text;
  write_native(text, game);
  std::vector<std::string> command{agreement::verified_program(program), "-"};
  if (!query.empty()) command.emplace_back(second_input_path);
  const ChildResult run = run_child(command, {text.str(), query});
  RC_ASSERT(run.failure() + run.log == std::string());
  return run.output;
}

std::string query_of(const Scenario& s) {
  std::string query = "query 1\n";
  const auto add = [&](const char* list, Vertex x, Vertex y) {
    query += fmt::format("{} {} {}\n", list, s.game.name(x), s.game.name(y));
  };
  for (const Vertex x : s.game.max_vertices()) {
    add("sigma", x, s.sigma[x]);
    add("next", x, s.next[x]);
  }
  for (const Arc arc : s.arcs) add("fixed", arc.from, arc.to);
  return query;
}

/// What `lemmas/` says of `game`, at the vertices of `original`, as `ssg-lemmas-verified` words it.
std::string lemmas_answer(const Game& original, const Game& game, const MaxStrategy& sigma,
                          const MaxStrategy& next) {
  const auto set = [&](const VertexSet& members) {
    std::set<std::string_view> words;
    for (const Vertex x : original.vertices()) {
      if (members.contains(x)) words.insert(game.name(x));
    }
    return fmt::to_string(fmt::join(words, " "));
  };
  const auto vector = [&](const Values& v) {
    std::set<std::string> words;
    for (const Vertex x : original.vertices()) {
      words.insert(fmt::format("{}={}", game.name(x), v[x].to_string()));
    }
    return fmt::to_string(fmt::join(words, " "));
  };
  return fmt::format(
      "K: {}\nZ(sigma): {}\nv(sigma): {}\nv(next): {}\nv*: {}\nsucceeds: {}\n", set(zero_set(game)),
      set(absorbing_set(game, sigma)), vector(values(game, sigma)), vector(values(game, next)),
      vector(gsia(game, hoffman_karp(game)).solution.values), succeeds(game, next, sigma));
}

void extracted_lemmas(const Scenario& s) {
  const Game& game = s.game;
  const TransformedGame fixed = transform(game, s.arcs, s.sigma);
  const MaxStrategy sigma = fixed.carry_in(s.sigma);
  const MaxStrategy next = fixed.carry_in(s.next);
  RC_ASSERT(extracted_answer(lemmas_program, game, query_of(s)) ==
            "In G\n" + lemmas_answer(game, game, s.sigma, s.next) + "In G[A,sigma]\n" +
                lemmas_answer(game, fixed.game(), sigma, next));
  RC_CLASSIFY(succeeds(fixed.game(), next, sigma));
}

void extracted_solver(const Scenario& s) {
  const std::string certificate = extracted_answer(solver_program, s.game);
  Checker(s.game).assert_accepts(certificate, 0);
  const Values v = gsia(s.game, hoffman_karp(s.game)).solution.values;
  for (const Vertex x : s.game.vertices()) {
    const std::string line = fmt::format("\nvalue {} {}\n", s.game.name(x), v[x].to_string());
    RC_ASSERT(certificate.find(line) != std::string::npos);
  }
  RC_CLASSIFY(has_fraction(s.game, v));
}

}  // namespace

std::vector<Property> extracted_properties() {
  return {
      {.name = "verified-lemmas",
       .statement = "The proved K, Z(σ), v(σ), v* and ≻ are the library's, in G and in G[A,σ].",
       .claim = for_all(mixed(2, improving_steps(), small_games()), Sigma | Next | Arcs,
                        extracted_lemmas),
       .cases = 1'000,
       .non_trivial = "σ' ≻ σ in G[A,σ]",
       .least_percent = 20,
       .skipped_because = agreement::unless_built(lemmas_program)},
      {.name = "verified-solver",
       .statement = "The proved solver finds the library's values, and the checker accepts them.",
       .claim = for_all(
           mixed(1, long_runs(), games_from(generators::games({.max_size = 30, .max_q = 10}))),
           GameOnly, extracted_solver),
       .cases = 800,
       .non_trivial = "a value is a fraction",
       .least_percent = 25,
       .skipped_because = agreement::unless_built(solver_program)},
  };
}

}  // namespace ssg::properties
