// Whose fault a failure is, by the rules of the manual, and what a model checker is held to.
#include <doctest/doctest.h>

#include "properties/diff/tools/assess.hpp"
#include "ssg/game/number_text.hpp"
#include "tests/support/questions.hpp"

using namespace ssg;
using namespace ssg::diff;
using namespace ssg::test;

namespace {

using Level = Promise::Level;

constexpr int quick = 2;
constexpr int slow = 1000;
constexpr int beyond_doubles = 100'000'000;

std::optional<Failure> failure_of(const Question& question, const Answer& answer, Level level) {
  return assess({}, Seconds(1), {answer, {level}}, question, {}).failure;
}

Answer with_value(const Question& question, const char* value) {
  return claiming(question, parse_claim(value));
}

}  // namespace

TEST_CASE("a failure is sorted by the promise, the game and the size of the error") {
  struct Row {
    Level level;
    int odds;
    Fault fault;
    const char* error;
    Sort sort;
  };
  int number = 0;
  for (const Row& row :
       std::vector<Row>{{Level::None, quick, Fault::WrongValue, "0.0011", Sort::Logic},
                        {Level::None, quick, Fault::WrongValue, "0.001", Sort::Iteration},
                        {Level::None, quick, Fault::WrongValue, "1e-9", Sort::Doubles},
                        {Level::None, slow, Fault::WrongValue, "0.4", Sort::Iteration},
                        {Level::None, beyond_doubles, Fault::WrongValue, "0.4", Sort::Doubles},
                        {Level::None, quick, Fault::WrongMove, "0.4", Sort::Logic},
                        {Level::None, slow, Fault::WrongMove, "0.4", Sort::Iteration},
                        {Level::None, quick, Fault::Hang, "1", Sort::Logic},
                        {Level::None, slow, Fault::Hang, "1", Sort::Iteration},
                        {Level::None, slow, Fault::Crash, "1", Sort::Logic},
                        {Level::None, quick, Fault::GaveUp, "1", Sort::Iteration},
                        {Level::None, slow, Fault::WrongInterval, "2e-9", Sort::Guarantee},
                        {Level::Sound, slow, Fault::WrongValue, "2e-6", Sort::Guarantee},
                        {Level::Sound, quick, Fault::WrongInterval, "1e-9", Sort::Doubles},
                        {Level::Sound, beyond_doubles, Fault::WrongInterval, "0.4", Sort::Doubles},
                        {Level::Sound, quick, Fault::WrongMove, "1e-4", Sort::Iteration},
                        {Level::Exact, beyond_doubles, Fault::WrongValue, "1e-30", Sort::Logic},
                        {Level::Exact, quick, Fault::Hang, "1", Sort::Logic},
                        {Level::Exact, slow, Fault::Hang, "1", Sort::Iteration}}) {
    const Question question = reaching(waiting_game(row.odds));
    const Failure failure{.fault = row.fault, .report = "", .error = parse_number(row.error)};
    ++number;
    CHECK_MESSAGE(sort_of(failure, {row.level}, question, question.solve()) == row.sort, "row ",
                  number);
  }
  CHECK((is_limit(Sort::Iteration) && is_limit(Sort::Doubles)));
  CHECK_FALSE((is_limit(Sort::Logic) || is_limit(Sort::Guarantee)));
}

TEST_CASE("shrinking may not trade a failure for another, or for a lesser one") {
  const Failure first{Fault::WrongValue, "", "too low", 1, Sort::Guarantee};
  CHECK(first.resembles(first));
  CHECK(Failure{Fault::WrongValue, "", "too low", 1, Sort::Logic}.resembles(first));
  CHECK_FALSE(Failure{Fault::WrongValue, "", "too low", 1, Sort::Doubles}.resembles(first));
  CHECK_FALSE(Failure{Fault::WrongValue, "", "too high", 1, Sort::Logic}.resembles(first));
  CHECK_FALSE(Failure{Fault::WrongMove, "", "too low", 1, Sort::Logic}.resembles(first));
}

TEST_CASE("a model checker is held to what its method promises, and no more") {
  const Question question = reaching(waiting_game(quick));
  const auto fails = [&](const char* value, Level level) {
    return failure_of(question, with_value(question, value), level).has_value();
  };
  CHECK((!fails("0.501", Level::None) && fails("0.5011", Level::None)));
  CHECK((!fails("0.500001", Level::Sound) && fails("0.5000011", Level::Sound)));
  CHECK((!fails("0.5", Level::Exact) && fails("0.50000000000000001", Level::Exact)));
  CHECK((!fails("5000001/10000000", Level::Sound) && fails("5000001/10000000", Level::Exact)));
}

TEST_CASE("an interval is held against the value that the user means") {
  const Question question = avoiding("ssg 1\nsink s 1/4");
  const auto fails = [&](const char* low, const char* high) {
    Answer answer = with_value(question, "0.75");
    answer.error_bars = {{0, parse_number(low), parse_number(high)}};
    return failure_of(question, answer, Level::Sound).has_value();
  };
  CHECK_FALSE(fails("0.7", "0.8"));
  CHECK_FALSE(fails("0.7500000001", "0.8"));
  CHECK(fails("0.75000001", "0.8"));
  CHECK(fails("0.7", "0.74999999"));
}

TEST_CASE("a symptom is in terms of reaching, so that a fault looks the same under F and G") {
  const auto symptom = [](const Question& question, const Answer& answer) {
    return failure_of(question, answer, Level::None).value_or(Failure{}).symptom;
  };
  const std::string game = waiting_game(quick) + "max x lose win x\nmin n lose win";
  for (const auto& [question, high] : {std::pair{reaching(game), "0.9"}, {avoiding(game), "0.1"}}) {
    CHECK(symptom(question, with_value(question, high)) == "too high");
    for (const auto& [from, to, expected] : std::vector<std::array<std::string, 3>>{
             {"x", "lose", "of MAX"}, {"x", "x", "a loop"}, {"n", "win", "of MIN"}}) {
      Answer answer = with_value(question, "0.5");
      answer.moves.add(question.game, question.game.vertex(from), question.game.vertex(to));
      CHECK(symptom(question, answer) == expected);
    }
  }
}
