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
  /// In place of a file: stormpy's answer as Storm prints it, if stormpy did not build the game.
  std::optional<std::string> values_text;
  std::optional<std::string> moves_text;
  std::optional<std::filesystem::path> certificate;
  bool file_has_choices = false;
  bool complete = false;
  std::string numbering;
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

std::optional<Printed> printed_of(const std::optional<std::filesystem::path>& file,
                                  const std::optional<std::string>& text) {
  if (file) return Printed::open(*file);
  return text ? std::optional(Printed{*text, "stormpy's answer"}) : std::nullopt;
}

/// Holds what the readings of an answer refer to.
class Gathering {
 public:
  Gathering(const Question& question, const std::filesystem::path& game_path,
            const PrismOptions& options, const GivenAnswer& given)
      : question_(question),
        given_(given),
        context_{game_path, options,
                 given.file_has_choices ? std::optional(MovesAs::Choices) : std::nullopt,
                 parse_numbered(given.numbering), [this] { return questions(); }},
        reader_(question, context_),
        values_(printed_of(given.values_file, given.values_text)),
        moves_(printed_of(given.moves_file, given.moves_text)) {}

  Submission submission() {
    const Game& game = question_.game;
    Submission all;
    if (values_) all.values = reader_.read_values(*values_);
    if (moves_) all.moves = reader_.read_strategy(*moves_, given_.complete);
    if (!given_.claims.empty() || given_.decision) {
      Answer answer = Answer::none(game);
      if (!given_.claims.empty()) add_claims(game, given_, answer);
      answer.decision = given_.decision;
      all.values = Readings{{{std::move(answer)}}};
    }
    if (given_.moves) {
      all.moves = Readings{
          {{{Claims(game.size()), checked_moves(game, *given_.moves), given_.complete, true}}}};
    }
    return all;
  }

 private:
  /// The model is read again, if its file is still there.
  cli::Questions* questions() {
    try {
      if (!input_ && !context_.game_path.empty() && question_.is_model()) {
        questions_.emplace(input_.emplace(Input::open(context_.game_path)), context_.options,
                           building("ssg", {}));
      }
    } catch (const FileError&) {
      return nullptr;
    }
    return questions_ ? &*questions_ : nullptr;
  }

  const Question& question_;
  const GivenAnswer& given_;
  AnswerContext context_;
  AnswerReader reader_;
  std::optional<Printed> values_;
  std::optional<Printed> moves_;
  std::optional<Input> input_;
  std::optional<cli::Questions> questions_;
};

Verdict verdict_on(const Question& question, const std::filesystem::path& game_path,
                   const PrismOptions& options, const GivenAnswer& given,
                   const std::optional<Rational>& epsilon, const Tolerance& tolerance) {
  if (given.certificate) {
    JudgedProof proof =
        judge_proof(Printed::open(*given.certificate), question, parse_numbered(given.numbering),
                    epsilon ? std::optional(tolerance) : std::nullopt);
    return {.tolerance = tolerance, .proof = std::move(proof.verdict)};
  }
  Gathering gathering(question, game_path, options, given);
  const Submission all = gathering.submission();
  if (!all.values && !given.complete && has_real_choice(question.game) &&
      !all.moves.value().likely[0].answer.has_moves(question.game)) {
    throw Error("there is no move of MAX or MIN to judge");
  }
  Truth truth(question, interruptible());
  return judge(all, tolerance, truth);
}

/// Whether the values are right, whether the moves are, the report, and the same as JSON.
std::tuple<bool, bool, std::string, std::string> judge_given(
    const Question& question, const std::filesystem::path& game_path, const PrismOptions& options,
    const GivenAnswer& given, const std::optional<Rational>& tolerance, bool relative,
    const Rational& loss) {
  const Verdict verdict = verdict_on(question, game_path, options, given, tolerance,
                                     {tolerance.value_or(Tolerance().epsilon), relative, loss});
  return {verdict.values_are_right(), verdict.moves_are_right(), describe(question, verdict),
          to_json(question, verdict)};
}

/// The values of the game in which the answer's moves are fixed.
Amounts evaluate(const Question& question, const std::filesystem::path& game_path,
                 const PrismOptions& options, const GivenAnswer& given) {
  Gathering gathering(question, game_path, options, given);
  const Readings readings = gathering.submission().moves.value();
  std::optional<Amounts> values;
  for (const Reading& reading : readings.likely) {
    const Game kept = question.keeping(reading.answer.moves, std::nullopt);
    Amounts found = with_rewards::solve(kept, question.rewards, interruptible()).values;
    if (values && found != *values) {
      throw Error("the moves fit several numberings of the states; give them by their variables");
    }
    values = std::move(found);
  }
  return question.to_user(std::move(*values));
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
      .def_rw("values_text", &GivenAnswer::values_text)
      .def_rw("moves_text", &GivenAnswer::moves_text)
      .def_rw("certificate", &GivenAnswer::certificate)
      .def_rw("file_has_choices", &GivenAnswer::file_has_choices)
      .def_rw("complete", &GivenAnswer::complete)
      .def_rw("numbering", &GivenAnswer::numbering);
  module.def("judge", judge_given, "game"_a, "game_path"_a, "options"_a, "answer"_a,
             "tolerance"_a.none(), "relative"_a, "loss"_a, LongWork());
  module.def("evaluate", evaluate, "game"_a, "game_path"_a, "options"_a, "answer"_a, LongWork());
}

}  // namespace ssg::python
