#include "model_parsers.hpp"

#include <sstream>

#include "requirements.hpp"
#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/detect.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/tra/labels.hpp"
#include "ssg/formats/foreign/tra/reward_rows.hpp"
#include "ssg/formats/foreign/tra/transition_rows.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/language/property_file.hpp"
#include "ssg/question/evaluation.hpp"

namespace ssg::test {
namespace {

constexpr auto recover = Distributions::Reading::Recover;

/// What a reader returns is a valid model. `check_model` throws no `FileError`, so its fault
/// escapes.
void require_game(const Model& model) {
  check_model(model);
  const GameFile file = to_game(model, parse_property(R"(<<*>> Pmax=? [F "goal"])"));
  require_round_trip(file.game);
  for (const std::string& note : file.notes) require_printable(note);
}

/// The first structure, and the one that most seeds have.
WantedRewards usual_rewards() { return {{}, {.name = "r"}}; }

/// The same holds of each structure that it has read.
void require_games(RewardModel model) {
  require_game(model);
  model.rewards_are_in_order = true;
  for (std::size_t i = 0; i < model.rewards.size(); ++i) {
    if (!model.rewards[i].is_read) continue;
    check_rewards(model, model.rewards[i]);
    for (const char* path : {R"(F "goal")", "Cdiscount=0.5"}) {
      const RewardGameFile file = with_rewards::to_game(
          model, with_rewards::parse_property("<<*>> R{" + std::to_string(i + 1) + "}min=? [" +
                                              path + "]"));
      if (with_rewards::parse_game(with_rewards::to_string(file.game, file.rewards)) !=
          RewardGame{file.game, file.rewards}) {
        throw std::logic_error("the game with rewards changed on its way");
      }
    }
  }
}

std::string packed(std::string_view listing) {
  std::vector<ArchivedFile> files;
  while (!listing.empty()) {
    listing.remove_prefix(2);
    const std::string_view file = listing.substr(0, listing.find("@@"));
    listing.remove_prefix(file.size());
    const std::size_t end_of_name = std::min(file.size(), file.find('\n'));
    files.push_back({printable(file.substr(0, end_of_name)),
                     std::string(file.substr(std::min(file.size(), end_of_name + 1)))});
  }
  std::ostringstream archive;
  try {
    write_tar(archive, files, false);
  } catch (const Error&) {
    return "";  // a name that tar cannot hold
  }
  return archive.str();
}

/// A long bound is cut short.
void answer_briefly(const RewardModel& model, const Vocabulary& vocabulary,
                    const std::string& text) {
  std::size_t calls = 0;
  const auto stop_early = [&](const auto&) {
    if (++calls > 300) throw Error("that is enough");
  };
  Evaluation(model, vocabulary, {.watching = {stop_early}}).answer(text);
}

}  // namespace

bool explicit_files(const std::string& bytes) {
  const auto files = two_files(bytes);
  const auto beside = two_files(files.second);
  const auto optional = two_files(beside.second);
  const auto rewards = two_files(optional.second);
  return reads(files.first, [&](Input& input) {
    const RewardRows form{detect(input) == Content::PrismTransitions};
    RewardModel model{read_transitions(input, recover), {{}}};
    Input labels = Input::from_text(beside.first);
    read_labels(labels, model);
    Input states = Input::from_text(optional.first);
    if (!optional.first.empty())
      model.valuations = read_valuations(states, model.transitions.states());
    Input of_states = Input::from_text(rewards.first);
    model.rewards[0].name = read_reward_comments(of_states).name;
    if (!rewards.first.empty()) read_state_rewards(of_states, form, model, model.rewards[0]);
    Input of_transitions = Input::from_text(rewards.second);
    if (!rewards.second.empty())
      read_transition_rewards(of_transitions, form, model, model.rewards[0]);
    require_games(std::move(model));
  });
}

bool drn_file(const std::string& bytes) {
  return reads(bytes,
               [](Input& input) { require_games(read_drn(input, recover, usual_rewards())); });
}

bool umb_file(const std::string& bytes) {
  return reads(bytes.starts_with("@@") ? packed(bytes) : bytes,
               [](Input& input) { require_games(read_umb(input, recover, usual_rewards())); });
}

bool source_text(const std::string& bytes) {
  const auto files = two_files(bytes);
  std::size_t calls = 0;
  const auto stop_early = [&](std::size_t states) {
    if (++calls > 100 || states > 500) throw Error("that is enough");
  };
  return reads("", [&](Input& input) {
    RewardModel model = build_source(files.first, input.name(), {}, stop_early, usual_rewards());
    model.labels.try_emplace("goal");
    require_games(model);
    if (files.second.empty()) return;
    input.locating_errors([&] { answer_briefly(model, {}, bare_property(files.second)); });
  });
}

bool property_text(const std::string& bytes) {
  static const RewardModel model = [] {
    RewardModel made{to_model(parse_game("ssg 1\nmax a b w\nmin b a l\nsink w 1\nsink l 0")),
                     {{"r", {1, 0, 2, 0}, {0, 3, 1, 1, 0, 0}}, {}}};
    Input states = Input::from_text("(s,b)\n0:(0,true)\n1:(1,false)\n2:(-2,true)\n3:(7,false)");
    made.valuations = read_valuations(states, 4);
    return made;
  }();
  try {
    language::PropertyFile file;
    file.read(bytes, "");
    for (const language::ListedProperty& property : file.properties) {
      needs_of(property.text, file.vocabulary);
      answer_briefly(model, file.vocabulary, property.text);
    }
    return !file.properties.empty();
  } catch (const Error& error) {
    require_printable(error.what());
    return false;
  }
}

}  // namespace ssg::test
