// How a game is written down changes no value: not its names, not its order, and not its format.
#include <sstream>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/rudich.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

/// `copy` calls each vertex x of `game` by `name_of(x)`. Returns whether a value is a fraction.
bool require_same_values(const Game& game, const Game& copy,
                         const std::function<std::string(Vertex)>& name_of) {
  const Values best = oracle::optimal_values(game);
  for (const Values& v : {gsia(copy, hoffman_karp(copy)).solution.values, solve(copy).values}) {
    Values back;
    for (const Vertex x : game.vertices()) back.push_back(v[copy.vertex(name_of(x))]);
    require_equal(game, back, best, "v* of the copy = v*");
  }
  require(copy.name(copy.initial()) == name_of(game.initial()), "the initial vertex has changed");
  return has_fraction(game, best);
}

/// Each vertex takes the name of another, and both the vertices and their arcs are shuffled.
bool renaming(const Scenario& s) {
  const Game& game = s.game;
  Dice dice(s.seed);
  const std::vector<Vertex> vertices(game.vertices().begin(), game.vertices().end());
  const std::vector<Vertex> namesake = dice.shuffled(vertices);
  const auto name_of = [&](Vertex x) { return std::string(game.name(namesake[x])); };
  GameBuilder builder;
  std::vector<Vertex> number(game.size());
  for (const Vertex x : dice.shuffled(vertices)) number[x] = builder.declare(name_of(x));
  for (const Vertex x : vertices) {
    Node node = game.node(x);
    for (Vertex& y : node.successors) y = number[y];
    // Two dice of one seed shuffle the successors and their probabilities alike.
    node.successors = Dice(s.seed + x).shuffled(node.successors);
    node.probabilities = Dice(s.seed + x).shuffled(node.probabilities);
    builder.define(number[x], node);
  }
  builder.set_initial(number[game.initial()]);
  return require_same_values(game, std::move(builder).build(), name_of);
}

bool native_round_trip(const Scenario& s) {
  const Game& game = s.game;
  Input game_input = Input::from_text(ssg::to_string(game));
  const Game copy = read_game(game_input).game;
  require(copy == game, "the game that is read is not the one that was written");
  const Certificate written{oracle::values(game, s.sigma), oracle::values(game, s.tau), s.sigma,
                            s.tau};
  Input certificate_input = Input::from_text(certificate_text(game, written));
  const Certificate read = read_certificate(certificate_input, game);
  require_equal(game, read.lower, written.lower, "l as read = l as written");
  require_equal(game, read.upper, written.upper, "u as read = u as written");
  require(read.sigma == s.sigma && read.tau == s.tau, "a move has changed");
  return require_same_values(game, copy, [&](Vertex x) { return std::string(game.name(x)); });
}

bool rudich_round_trip(const Scenario& s) {
  std::ostringstream out;
  write_rudich(out, s.game);
  Input input = Input::from_text(out.str());
  const std::vector<Vertex> order = rudich_order(s.game);
  return require_same_values(s.game, read_game(input).game, [&](Vertex x) {
    return std::to_string(std::ranges::find(order, x) - order.begin() + 1);
  });
}

bool prism_round_trip(const Scenario& s) {
  std::ostringstream transitions;
  std::ostringstream labels;
  write_prism(transitions, labels, s.game);
  Input input = Input::from_text(transitions.str());
  const GameFile file =
      read_prism(input, [&] { return Input::from_text(labels.str()); }, {.target = "goal"});
  return require_same_values(s.game, file.game, [](Vertex x) { return std::to_string(x); });
}

}  // namespace

std::vector<Property> invariance_properties() {
  const char* const fraction = "a value is a proper fraction";
  return {
      {"invariance-renaming", "To rename and reorder vertices and arcs changes no value.", renaming,
       GameOnly, small_games(), 3'000, fraction, 25},
      {"invariance-native-format", "A game and a certificate read back as they were written.",
       native_round_trip, Sigma | Tau, small_games(), 3'000, fraction, 25},
      {"invariance-rudich-format", "A binary game keeps its values through Rudich's format.",
       rudich_round_trip, GameOnly, small_games({.binary = true}), 3'000, fraction, 20},
      {"invariance-prism-format", "A game keeps its values through PRISM's explicit files.",
       prism_round_trip, GameOnly, small_games({.max_q = 30}), 3'000, fraction, 25},
  };
}

}  // namespace ssg::properties
