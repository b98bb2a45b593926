// The judge of ssg-certify, on an answer that comes from Python, from files, or from both.
#include <fmt/format.h>

#include "certificates/judge/answers/answer_reader.hpp"
#include "certificates/judge/json_report.hpp"
#include "certificates/judge/report.hpp"
#include "python/binding/binding.hpp"
#include "ssg/game/text.hpp"

namespace ssg::python {
namespace {

/// What Python fills in before it asks for the verdict.
struct GivenAnswer {
  /// For each vertex, if there is a list: the text of no number, of one, or of two bounds.
  std::vector<std::vector<std::string>> claims;
  std::optional<bool> decision;
  std::optional<MoveList> moves;
  std::optional<std::filesystem::path> values_file;
  std::optional<std::filesystem::path> moves_file;
  bool file_has_choices = false;
  bool complete = false;
  /// What could make a right answer look wrong.
  std::vector<std::string> doubts;
};

void add_claims(const Game& game, const GivenAnswer& given, Answer& answer) {
  check_length(game, given.claims.size());
  for (const Vertex x : game.vertices()) {
    const std::vector<std::string>& texts = given.claims[x];
    if (texts.empty()) continue;
    try {
      answer.claims[x] =
          texts.size() == 1 ? parse_claim(texts[0]) : parse_claim(texts[0], texts[1]);
    } catch (const Error& error) {
      throw Error(fmt::format("the value of {}: {}", printable(game.name(x)), error.what()));
    }
  }
  if (!answer.has_values()) throw Error("there is no value to judge");
}

Answer answer_of(const Question& question, const GivenAnswer& given, AnswerContext context) {
  if (given.file_has_choices) context.moves_as = MovesAs::Choices;
  AnswerReader reader(question, std::move(context));
  if (given.values_file) reader.read_values(Printed::open(*given.values_file));
  if (given.moves_file) reader.read_strategy(Printed::open(*given.moves_file), given.complete);
  Answer answer = std::move(reader).finish();
  if (!given.claims.empty()) add_claims(question.game, given, answer);
  if (given.decision) {
    if (!question.threshold)
      throw Error("the answer is true or false, and the property has no threshold");
    answer.decision = given.decision;
  }
  if (given.moves) {
    answer.moves = checked_moves(question.game, *given.moves);
    answer.has_strategy = true;
    answer.complete = given.complete;
  }
  for (const std::string& doubt : given.doubts) {
    answer.doubts_on_values.push_back(doubt);
    answer.doubts_on_moves.push_back(doubt);
  }
  return answer;
}

/// Whether the values are right, whether the moves are, the report, and the same as JSON.
std::tuple<bool, bool, std::string, std::string> judge_given(
    const Question& question, const std::filesystem::path& game_path, const PrismOptions& options,
    const GivenAnswer& given, const Rational& tolerance, bool relative) {
  const Answer answer = answer_of(question, given, {game_path, options});
  if (given.moves && !given.complete && !answer.has_moves(question.game) &&
      has_real_choice(question.game)) {
    throw Error("there is no move of MAX or MIN to judge");
  }
  const Verdict verdict = judge_quickly(question, answer, {tolerance, relative}, interruptible());
  return {verdict.values_are_right(), verdict.moves_are_right(), describe(question, verdict),
          to_json(question, verdict)};
}

/// The values of the game in which the answer's moves are fixed.
Amounts evaluate(const Question& question, const std::filesystem::path& game_path,
                 const PrismOptions& options, const GivenAnswer& given) {
  const Answer answer = answer_of(question, given, {game_path, options});
  return question.to_user(
      question.solve_keeping(answer.moves, std::nullopt, interruptible()).values);
}

}  // namespace

void bind_judging(nb::module_& module) {
  nb::class_<GivenAnswer>(module, "Answer")
      .def(nb::init<>())
      .def_rw("claims", &GivenAnswer::claims)
      .def_rw("decision", &GivenAnswer::decision)
      .def_rw("moves", &GivenAnswer::moves)
      .def_rw("values_file", &GivenAnswer::values_file)
      .def_rw("moves_file", &GivenAnswer::moves_file)
      .def_rw("file_has_choices", &GivenAnswer::file_has_choices)
      .def_rw("complete", &GivenAnswer::complete)
      .def_rw("doubts", &GivenAnswer::doubts);
  module.def("judge", judge_given, "game"_a, "game_path"_a, "options"_a, "answer"_a, "tolerance"_a,
             "relative"_a, LongWork());
  module.def("evaluate", evaluate, "game"_a, "game_path"_a, "options"_a, "answer"_a, LongWork());
}

}  // namespace ssg::python
