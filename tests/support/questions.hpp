// Small questions and answers for the tests of the judge and of ssg-diff.
#pragma once

#include "certificates/judge/answer.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/question/question.hpp"

namespace ssg::test {

/// As for `F`: the user's terms are the game's.
inline Question reaching(const std::string& game) { return GameFile{parse_game(game)}; }

/// As for `G`: the user wants to stay away from what the game's MAX wants to reach.
inline Question avoiding(const std::string& game) {
  return GameFile{.game = parse_game(game), .complemented = true};
}

/// One state that is left, for the target or the trap, once in `odds` steps. It is worth 1/2.
inline std::string waiting_game(int odds) {
  const std::string leave = Rational(1, 2 * odds).to_string();
  return "ssg 1\nrandom r r:" + Rational(odds - 1, odds).to_string() + " win:" + leave +
         " lose:" + leave + "\nsink win 1\nsink lose 0\n";
}

/// An answer with nothing but this, about the initial vertex.
inline Answer claiming(const Question& question, Claim claim) {
  Answer answer = Answer::none(question.game);
  answer.claims[question.game.initial()] = std::move(claim);
  return answer;
}

}  // namespace ssg::test
