#include "reference/program/questions.hpp"

#include <fmt/format.h>

#include "ssg/formats/model_file.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/constants.hpp"
#include "ssg/language/expressions/definitions.hpp"
#include "ssg/model/properties/conditions.hpp"

namespace ssg::cli {
namespace {

bool sets(const Setting& setting, const std::string& name) {
  return std::ranges::count(setting, name, &Setting::value_type::first) > 0;
}

Rational number_given(const std::string& name, const std::string& text) {
  const language::Expr value = language::given_value(name, text);
  language::Evaluator evaluator;
  if (value->type == language::Type::Real) return evaluator.real(*value).value;
  return evaluator.whole(*value);
}

/// A log has the digits of a double, or fewer.
void check_constant(const std::string& name, const std::string& logged, const Rational& ours,
                    std::string_view shown) {
  const Rational theirs = number_given(name, logged);
  const bool is_whole = theirs.denominator() == 1 && ours.denominator() == 1;
  if (abs(theirs - ours) * 100'000'000'000 <= (is_whole ? 0 : abs(ours))) return;
  throw OtherConstants(fmt::format("the log is for {0}={1}, and here {0} is {2}", printable(name),
                                   printable(logged), printable(shown)));
}

}  // namespace

void check_constants(const Setting& stated, std::string_view given) {
  for (const auto& [name, ours] : language::split_constants(given)) {
    const auto logged = std::ranges::find(stated, name, &Setting::value_type::first);
    if (logged != stated.end())
      check_constant(name, logged->second, number_given(name, ours), ours);
  }
}

Questions::Questions(Input& input, PrismOptions options, Building how, bool shows_variables,
                     const std::optional<std::string>& properties)
    : source_(input, options, how, shows_variables),
      options_(std::move(options)),
      watching_(std::move(how.watching)),
      has_file_(properties.has_value()) {
  if (!properties) return;
  Input listed = Input::open(*properties);
  file_.read(listed.locating_errors([&] { return listed.rest(); }), listed.name());
}

const std::optional<language::Outline>& Questions::outline() {
  if (!outline_) outline_.emplace(source_.outline());
  return *outline_;
}

const std::vector<language::ListedProperty>& Questions::properties() {
  return has_file_ || !outline() ? file_.properties : outline()->properties;
}

template <typename Ask>
auto Questions::evaluate(const Needs& needs, const Setting& stated, Ask ask) {
  check_constants(stated, options_.constants);
  Vocabulary vocabulary = file_.vocabulary;
  build(sort_constants(stated, vocabulary), needs, vocabulary);
  check_defined(stated, vocabulary);
  const auto on = [&](const RewardModel& model) {
    Evaluation evaluation(model, vocabulary, {options_.max_states, watching_});
    return ask(evaluation);
  };
  try {
    return on(built_->model);
  } catch (const NeedsStorm& ours) {
    built_.reset();
    return on(source_.leave_to_storm(ours, needs, vocabulary));
  }
}

/// Returns those of the model, and gives the vocabulary those that its file leaves open.
std::string Questions::sort_constants(const Setting& stated, Vocabulary& vocabulary) {
  if (stated.empty() && !has_file_) return options_.constants;
  Setting all = language::split_constants(options_.constants);
  for (const auto& entry : stated) {
    if (!sets(all, entry.first)) all.push_back(entry);
  }
  Setting of_model;
  for (const auto& [name, value] : all) {
    const auto declared = vocabulary.names.find(name);
    const bool is_declared = declared != vocabulary.names.end();
    const bool is_open =
        outline() ? std::ranges::count(outline()->open_constants, name) > 0 : !is_declared;
    const bool lacks_value = is_declared && !declared->second.text;
    if (is_open || (!lacks_value && !sets(stated, name))) {
      of_model.emplace_back(name, value);
      if (lacks_value) vocabulary.names.erase(declared);
    } else if (lacks_value) {
      declared->second.text = value;
    }
  }
  return setting_text(of_model);
}

void Questions::build(const std::string& constants, Needs needs, Vocabulary& vocabulary) {
  if (built_ && built_->constants == constants) {
    const RewardModel& model = built_->model;
    // Storm's builder evaluates the conditions, and an export gets its variables when they are
    // named.
    const bool has_names =
        model.origin.definitions ||
        (!is_source() &&
         (!model.valuations.empty() || std::ranges::includes(built_->needs.names, needs.names)));
    const std::size_t structures = built_->needs.rewards.size();
    needs.add({.rewards = built_->needs.rewards});
    if (has_names && needs.rewards.size() == structures) return;
  }
  built_.reset();
  RewardModel model = source_.build(constants, needs, vocabulary);
  built_ = {std::move(model), constants, std::move(needs)};
}

/// A stated constant may have its value in the files. If they do not know it, properties may use
/// it.
void Questions::check_defined(const Setting& stated, Vocabulary& vocabulary) const {
  const RewardModel& model = built_->model;
  const VertexSet first(model.transitions.states(), std::array{Vertex{0}});
  for (const auto& [name, value] : stated) {
    const auto& definitions = model.origin.definitions;
    if (vocabulary.names.contains(name) || (definitions && definitions->names.contains(name))) {
      language::Doubts ignored;
      const Amount ours = evaluate_formula(model, name, first, ignored, vocabulary).values[0];
      check_constant(name, value, ours.number(), ours.to_string());
    } else {
      vocabulary.names[name].text = value;
    }
  }
}

Question Questions::ask(const Asking& asking, const std::string& property, const Setting& stated) {
  const PrismOptions asked = property.empty() ? options_ : PrismOptions{.property = property};
  const std::optional<std::string> text = property_of(asked);
  Needs needs = needs_of(asked);
  if (text && has_file_) needs = needs_of(*text, file_.vocabulary);
  return evaluate(needs, stated, [&](Evaluation& evaluation) {
    return text ? evaluation.question(*text, asking.extent, asking.precision)
                : evaluation.question(with_rewards::query_of(asked), asking.extent);
  });
}

void Questions::check(const Setting& stated) {
  evaluate(built_ ? built_->needs : Needs(), stated, [](Evaluation&) {});
}

std::pair<Result, std::vector<std::string>> Questions::answer(const Rational& precision) {
  return evaluate(needs_of(options_), {}, [&](Evaluation& evaluation) {
    Result result = evaluation.answer(property_of(options_).value_or(""), precision);
    return std::pair(std::move(result), evaluation.notes());
  });
}

}  // namespace ssg::cli
