// The text of a model in the PRISM language. That the tools read it as it is meant is for
// storm_test.cpp and prism_test.cpp.
#include "ssg/formats/foreign/prism_language/prism_language.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "ssg/formats/foreign/prism_language/prism_language_words.hpp"
#include "ssg/game/number_text.hpp"
#include "tests/diff/awkward_model.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;

namespace {

std::string written(const Model& model, const PrismEncoding& encoding = {}) {
  std::ostringstream text;
  write_prism_language(text, model, encoding);
  return text.str();
}

Model duel() {
  Model model{ModelType::Game, {"hero", "villain"}};
  Transitions& moves = model.transitions;
  moves.add_state(0);
  moves.add_choice("toss");
  moves.add_branch(1, Rational(1, 4));
  moves.add_branch(2, Rational(3, 4));
  moves.add_state(1);
  moves.add_choice();
  moves.add_branch(0, 1);
  moves.add_state(0);
  model.labels = {{"init", {1}}, {"goal", {2}}};
  return model;
}

}  // namespace

TEST_CASE("a game is written with one module, or with one for each player") {
  CHECK(written(duel()) == R"(smg

player hero [toss], [hero_move] endplayer
player villain [villain_move] endplayer

module m
  s : [0..2] init 1;
  [toss] s=0 -> 1/4:(s'=1) + 3/4:(s'=2);
  [villain_move] s=1 -> (s'=0);
  [hero_move] s=2 -> (s'=2);
endmodule

label "goal" = s=2;
)");
  CHECK(written(duel(), {PrismEncoding::Variables::Bits, true, true}) == R"(smg

player hero m1 endplayer
player villain m2 endplayer

global v0 : bool init false;
global v1 : bool init true;
module m1
  [] !v0 & !v1 -> 0.25:(v1'=true) + 0.75:(v0'=true);
  [] v0 & !v1 -> (v0'=true);
endmodule

module m2
  [] !v0 & v1 -> (v1'=false);
endmodule

label "goal" = v0 & !v1;
)");
}

TEST_CASE("a name is never read as code") {
  std::istringstream lines(written(test::awkward_model(ModelType::Game)));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("//")) continue;
    for (const char* code : {"true;", "[min]", "[s]", "\"F\"", "player endplayer ", "é"}) {
      CHECK_MESSAGE(!test::contains(line, code), line);
    }
  }
  PrismIdentifiers identifiers;
  std::set<std::string> words;
  for (const char* wish : {"a b", "a_b", "a-b", "a_b_1", "a_b_2", "", "_", "7", "max"}) {
    CHECK(words.insert(identifiers.claim(wish)).second);
  }
  CHECK((words.contains("a_b") && words.contains("_7") && !words.contains("max")));
}

TEST_CASE("a probability is exact, and has no integer or double that overflows") {
  CHECK(prism_expression(Rational(1, 3), true) == "1/3");
  CHECK(prism_expression(Rational(1, 10'000'000'000), false) == "0.0000000001");
  CHECK(prism_expression(Rational(1, 30'000'000'000), false) == "0.0000000001/3");
  const Rational long_one(Integer(7).power(500), Integer(3).power(1000));
  const std::string text = prism_expression(long_one, false);
  const Rational below = parse_number(text.substr(text.find('/') + 1));
  CHECK((below < 10 && parse_number(text.substr(0, text.find('/'))) / below == long_one));
}
