// How a game is written down changes no value: not its names, not its order, and not its format.
#include <sstream>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/rudich.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

/// `copy` calls each vertex x of `game` by `name_of(x)`.
void assert_same_values(const Game& game, const Game& copy,
                        const std::function<std::string(Vertex)>& name_of) {
  const Values best = oracle::optimal_values(game);
  for (const Values& v : {gsia(copy, hoffman_karp(copy)).solution.values, solve(copy).values}) {
    Values back;
    for (const Vertex x : game.vertices()) back.push_back(v[copy.vertex(name_of(x))]);
    RC_ASSERT(back == best);
  }
  RC_ASSERT(std::string(copy.name(copy.initial())) == name_of(game.initial()));
  RC_CLASSIFY(has_fraction(game, best));
}

/// Each vertex takes the name of another, and both the vertices and their arcs are shuffled.
void renaming(const Scenario& s) {
  const Game& game = s.game;
  const std::vector<Vertex> namesake = *generators::permutations(game.size()).as("names");
  const std::vector<Vertex> order = *generators::permutations(game.size()).as("order");
  const auto name_of = [&](Vertex x) { return std::string(game.name(namesake[x])); };
  GameBuilder builder;
  std::vector<Vertex> number(game.size());
  for (const Vertex x : order) number[x] = builder.declare(name_of(x));
  for (const Vertex x : game.vertices()) {
    Node node = game.node(x);
    for (Vertex& y : node.successors) y = number[y];
    // Two dice of one seed shuffle the successors and their probabilities alike.
    node.successors = Dice(s.seed + x).shuffled(node.successors);
    node.probabilities = Dice(s.seed + x).shuffled(node.probabilities);
    builder.define(number[x], node);
  }
  builder.set_initial(number[game.initial()]);
  assert_same_values(game, std::move(builder).build(), name_of);
}

void native_round_trip(const Scenario& s) {
  const Game& game = s.game;
  Input game_input = Input::from_text(ssg::to_string(game));
  const Game copy = read_game(game_input).game;
  RC_ASSERT(copy == game);
  const Certificate written{oracle::values(game, s.sigma), oracle::values(game, s.tau), s.sigma,
                            s.tau};
  Input certificate_input = Input::from_text(certificate_text(game, written));
  const Certificate read = read_certificate(certificate_input, game);
  RC_ASSERT(read.lower == written.lower);
  RC_ASSERT(read.upper == written.upper);
  RC_ASSERT(read.sigma == s.sigma);
  RC_ASSERT(read.tau == s.tau);
  assert_same_values(game, copy, [&](Vertex x) { return std::string(game.name(x)); });
}

void rudich_round_trip(const Scenario& s) {
  std::ostringstream out;
  write_rudich(out, s.game);
  Input input = Input::from_text(out.str());
  const std::vector<Vertex> order = rudich_order(s.game);
  assert_same_values(s.game, read_game(input).game, [&](Vertex x) {
    return std::to_string(std::ranges::find(order, x) - order.begin() + 1);
  });
}

void prism_round_trip(const Scenario& s) {
  std::ostringstream transitions;
  std::ostringstream labels;
  write_prism(transitions, labels, s.game);
  Input input = Input::from_text(transitions.str());
  const GameFile file =
      read_prism(input, [&] { return Input::from_text(labels.str()); }, {.target = "goal"});
  assert_same_values(s.game, file.game, [](Vertex x) { return std::to_string(x); });
}

}  // namespace

std::vector<Property> invariance_properties() {
  const char* const fraction = "a value is a proper fraction";
  return {
      {"invariance-renaming", "To rename and reorder vertices and arcs changes no value.",
       for_all(small_games(), GameOnly, renaming), 3'000, fraction, 25},
      {"invariance-native-format", "A game and a certificate read back as they were written.",
       for_all(small_games(), Sigma | Tau, native_round_trip), 3'000, fraction, 25},
      {"invariance-rudich-format", "A binary game keeps its values through Rudich's format.",
       for_all(small_games({.binary = true}), GameOnly, rudich_round_trip), 3'000, fraction, 15},
      {"invariance-prism-format", "A game keeps its values through PRISM's explicit files.",
       for_all(small_games({.max_q = 30}), GameOnly, prism_round_trip), 3'000, fraction, 25},
  };
}

}  // namespace ssg::properties
