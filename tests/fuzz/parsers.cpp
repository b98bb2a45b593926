#include "parsers.hpp"

#include <filesystem>
#include <stdexcept>

#include "certificates/judge/answers/answer_reader.hpp"
#include "certificates/judge/json_report.hpp"
#include "certificates/judge/report.hpp"
#include "model_parsers.hpp"
#include "properties/agreement/readers.hpp"
#include "properties/diff/printout.hpp"
#include "requirements.hpp"
#include "ssg/ssg.hpp"

namespace ssg::test {
namespace {

/// Games and certificates, in the library and in the checker.
bool native(const std::string& bytes) {
  const auto files = two_files(bytes);
  if (const auto difference = agreement::difference(files.first, files.second)) {
    throw std::logic_error(*difference);
  }
  bool whole = false;
  reads(files.first, [&](Input& input) {
    const RewardGame read = with_rewards::read_native(input);
    require_round_trip(read.game);
    if (with_rewards::parse_game(with_rewards::to_string(read.game, read.rewards)) != read) {
      throw std::logic_error("the rewards change when they are written and read again");
    }
    whole =
        reads(files.second, [&](Input& text) { with_rewards::read_certificate(text, read.game); });
  });
  return whole;
}

/// Through `read_game`, so with gzip and the detection of formats.
bool rudich(const std::string& bytes) {
  return reads(bytes, [](Input& input) { require_round_trip(read_game(input).game); });
}

GameFile prism_game(Input& input, const std::string& labels) {
  return read_prism(input, [&] { return Input::from_text(labels); }, {.target = "goal"});
}

/// Transitions and labels.
bool prism(const std::string& bytes) {
  const auto files = two_files(bytes);
  return reads(files.first,
               [&](Input& input) { require_round_trip(prism_game(input, files.second).game); });
}

/// Moves, values, arcs and a solver's printout, for one game; then PRISM's states.
bool answers(const std::string& bytes) {
  static const Question question = [] {
    Input input = Input::from_text(
        "4:2 7 8\n0:0 0 1 1 a\n0:0 1 2 0.5 b\n0:0 1 3 0.5 b\n0:0 2 3 1 a\n1:1 0 0 1\n1:1 1 2 1 "
        "c\n2:0 0 2 1\n3:0 0 3 1");
    return prism_game(input, "0=\"init\" 1=\"goal\"\n0: 0\n2: 1");
  }();
  const auto files = two_files(bytes);
  const StatesOpener states = [&] { return Input::from_text(files.second); };
  const std::array read{
      reads(files.first, [&](Input& input) { read_moves(input, question, states); }),
      reads(files.first, [](Input& input) { read_claims(input, question); }),
      reads(files.first, [](Input& input) { read_arcs(input, question.game); }),
      reads(files.first,
            [](Input& input) { diff::read_printout(input, question, diff::Pairs::Either); })};
  return std::ranges::count(read, true) > 0;
}

/// Values, or a strategy, in any form that ssg-certify reads; and then the verdict on it.
bool printed(const std::string& bytes) {
  static const Question question = [] {
    Input input = Input::from_text(
        "4:2 7 8\n0:0 0 1 1 a\n0:0 1 2 0.5 b\n0:0 1 3 0.5 b\n0:0 2 3 1 a\n1:1 0 0 1\n1:1 1 2 1 "
        "c\n2:0 0 2 1\n3:0 0 3 1");
    GameFile model = prism_game(input, "0=\"init\" 1=\"goal\"\n0: 0\n2: 1");
    Input states = Input::from_text("(s,b)\n0:(0,false)\n1:(1,false)\n2:(1,true)\n3:(2,true)");
    model.valuations = read_valuations(states, model.states);
    model.threshold = Threshold{Threshold::Relation::AtLeast, Rational(1, 2)};
    return model;
  }();
  static const Question about_rewards = [] {
    Values rewards(question.game.size());
    rewards[1] = 3;
    return RewardGameFile{question, Rewards(rewards, Endless::Infinite)};
  }();
  const auto judges = [&](const Question& asked, const char* property, bool as_strategy) {
    return reads("", [&](Input& /*unused*/) {
      AnswerReader reader(asked, {.options = {.property = property}});
      const Printed text{bytes};
      Submission all;
      (as_strategy ? all.moves : all.values) =
          as_strategy ? reader.read_strategy(text) : reader.read_values(text);
      Truth truth(asked);
      const Verdict verdict = judge(all, {}, truth);
      describe(asked, verdict);
      to_json(asked, verdict);
    });
  };
  bool is_read = false;
  for (const bool as_strategy : {false, true}) {
    is_read |= judges(question, R"(<<1>> Pmax=? [F "goal"])", as_strategy);
    is_read |= judges(about_rewards, R"(<<1>> Rmax=? [F "goal"])", as_strategy);
  }
  return is_read;
}

/// A whole log or a certificate, on a model's source. What is called a proof must be true.
bool evidence(const std::string& bytes) {
  static Input source = Input::open(std::filesystem::path(__FILE__).parent_path() /
                                    "../judging/printed/detour.prism");
  static cli::Questions questions(source, {}, {.keeps_search = true});
  const Printed text{bytes};
  bool is_read = false;
  for (const char* property :
       {R"(Pmax=? [F "goal"])", R"(Rmin=? [F "over"])", R"(Rmax=? [F "goal"])"}) {
    const Question question = questions.ask({}, property, {{"p", "3/4"}});
    is_read |= reads("", [&](Input& /*unused*/) {
      JudgedProof proof = judge_proof(text, question, {}, {});
      complete_proof(question, proof);
      const Verdict verdict{.tolerance = {}, .proof = proof.verdict};
      describe(question, verdict);
      to_json(question, verdict);
      const Amounts truth = question.solve().values;
      for (Vertex x = 0; !proof.verdict.breach && x < truth.size(); ++x) {
        if (proof.certificate.lower[x] > truth[x] || truth[x] > proof.certificate.upper[x]) {
          throw std::logic_error("a false certificate is called a proof");
        }
      }
    });
  }
  const std::vector<LoggedResult> results = results_in(text);
  // A bound may make a game as large as it likes.
  if (results.empty() || has_text(bytes, "<") || has_text(bytes, ">") || has_text(bytes, "I="))
    return is_read;
  const std::vector<LogRow> rows = judge_log(
      text, results, {.questions = [] { return &questions; }}, {}, {}, [](const auto&) {});
  describe(rows);
  to_json(rows);
  return ruling_of(rows) != Ruling::Open;
}

}  // namespace

const std::map<std::string, Parser>& parsers() {
  static const std::map<std::string, Parser> all{
      {"native", native},        {"rudich", rudich},           {"prism", prism},
      {"answers", answers},      {"explicit", explicit_files}, {"drn", drn_file},
      {"umb", umb_file},         {"property", property_text},  {"printed", printed},
      {"language", source_text}, {"jani", source_text},        {"evidence", evidence}};
  return all;
}

}  // namespace ssg::test
