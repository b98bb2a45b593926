#include "reference/program/verify/verification.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"
#include "ssg/language/constants.hpp"

namespace ssg::cli {

using language::ListedProperty;

Verification::Verification(Request request)
    : request_(std::move(request)),
      input_(Input::open(request_.model)),
      source_(input_, request_.options, request_.how, request_.evidence.has_value()),
      ranges_(parse_ranges(request_.options.constants)) {
  const std::optional<language::Outline> outline = source_.outline();
  read_properties(outline);
  find_needs();
  sort_constants(outline);
  keep_chosen();
  for (const Needs& needs : needs_) all_needs_.add(needs);
  if (request_.evidence) evidence_.emplace(request_);
}

void Verification::read_properties(const std::optional<language::Outline>& outline) {
  if (request_.properties) {
    if (request_.properties == "-" && request_.model == "-") {
      throw Error("only one file can be '-', standard input");
    }
    Input input = Input::open(*request_.properties);
    file_.read(input.locating_errors([&] { return input.rest(); }), input.name());
  }
  for (const std::string& text : request_.texts) file_.read(text, "");
  if (!request_.properties && request_.texts.empty() && outline) {
    for (const ListedProperty& property : outline->properties) file_.add(property);
  }
  if (file_.properties.empty()) {
    throw FileError(request_.properties.value_or(input_.name()), 0,
                    "there is no property; give a file of them, or --property TEXT");
  }
  for (std::size_t i = 0; i < file_.properties.size(); ++i) {
    if (file_.properties[i].name.empty()) file_.properties[i].name = std::to_string(i + 1);
  }
}

void Verification::find_needs() {
  for (ListedProperty& property : file_.properties) {
    Needs& needs = needs_.emplace_back();
    try {
      if (property.refusal.empty()) needs = needs_of(property.text, file_.vocabulary);
    } catch (const Error& error) {
      property.refusal = error.what();
    }
  }
}

/// A constant is the model's if that leaves it open. If nobody declares it, to use it will do.
void Verification::sort_constants(const std::optional<language::Outline>& outline) {
  Abbreviations& declared = file_.vocabulary.names;
  const auto is_models = [&](const ConstantRange& range) {
    if (!outline) return !declared.contains(range.name);
    return std::ranges::count(outline->open_constants, range.name) > 0;
  };
  std::vector<std::string> open = outline ? outline->open_constants : std::vector<std::string>();
  std::erase_if(declared, [&](const auto& entry) {
    return !entry.second.text && std::ranges::count(open, entry.first) > 0;
  });
  for (const auto& [name, meaning] : declared) {
    if (!meaning.text) open.push_back(name);
  }
  model_constants_ = ranges_.size() - std::ranges::stable_partition(ranges_, is_models).size();
  for (const ConstantRange& range : std::span(ranges_).subspan(model_constants_)) {
    const auto uses_it = [&](const Needs& needs) { return needs.names.contains(range.name); };
    if (declared.contains(range.name) || std::ranges::none_of(needs_, uses_it)) {
      language::check_is_open(range.name, open);
    }
  }
}

void Verification::keep_chosen() {
  if (request_.only.empty()) return;
  std::vector<ListedProperty>& all = file_.properties;
  for (const std::string& name : request_.only) {
    if (std::ranges::count(all, name, &ListedProperty::name) > 0) continue;
    std::string names;
    for (const ListedProperty& property : all) names += (names.empty() ? "" : ", ") + property.name;
    throw Error(fmt::format("no property is called '{}'; there are {}", printable(name),
                            printable(names, 2000)));
  }
  for (std::size_t i = all.size(); i-- > 0;) {
    if (std::ranges::count(request_.only, all[i].name) > 0) continue;
    all.erase(all.begin() + static_cast<std::ptrdiff_t>(i));
    needs_.erase(needs_.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

void Verification::run(const Listener& listener) {
  const bool has_one_model =
      std::ranges::all_of(std::span(ranges_).first(model_constants_),
                          [](const auto& range) { return range.values.size() == 1; });
  std::optional<Setting> of_model;
  // For each property, its last row, and the values there of the constants that it can depend on.
  std::vector<std::optional<std::pair<Setting, Row>>> last(needs_.size());
  Settings settings(ranges_);
  do {
    const Setting setting = settings.current();
    const Setting own(setting.begin(),
                      setting.begin() + static_cast<std::ptrdiff_t>(model_constants_));
    for (const auto& [name, value] : std::span(setting).subspan(model_constants_)) {
      file_.vocabulary.names[name].text = value;
    }
    if (std::exchange(of_model, own) != own) build_for_all(setting_text(own));
    if (has_one_model && built_.failure && !builds_each_) std::rethrow_exception(built_.failure);
    for (std::size_t i = 0; i < needs_.size(); ++i) {
      Setting used = own;
      for (const auto& entry : std::span(setting).subspan(model_constants_)) {
        if (needs_[i].names.contains(entry.first)) used.push_back(entry);
      }
      std::optional<std::pair<Setting, Row>>& known = last[i];
      if (!known || known->first != used || evidence_) {
        if (builds_each_ && built_.rewards != needs_[i].rewards)
          build(setting_text(own), needs_[i].rewards);
        known = {std::move(used), answer(i, setting, listener)};
      }
      known->second.constants = setting;
      listener.row(known->second);
    }
  } while (settings.advance());
  if (evidence_) evidence_->commit();
}

void Verification::build_for_all(const std::string& constants) {
  if (evidence_) evidence_->start_model();
  build(constants, all_needs_.rewards);
  builds_each_ = false;
  if (built_.model || all_needs_.rewards.empty()) return;
  build(constants, {});
  builds_each_ = built_.model.has_value();
}

void Verification::build(const std::string& constants, const WantedRewards& rewards) {
  built_ = {rewards};
  Needs needs = all_needs_;
  needs.rewards = rewards;
  try {
    built_.model = source_.build(constants, needs, file_.vocabulary);
  } catch (const Error&) {
    built_.failure = std::current_exception();
  }
}

Row Verification::answer(std::size_t index, const Setting& setting, const Listener& listener) {
  const ListedProperty& property = file_.properties[index];
  Row row{property.name, property.text, setting};
  if (evidence_) evidence_->start_row(row);
  std::vector<std::string> notes;
  try {
    if (!property.refusal.empty()) throw Error(property.refusal);
    if (!built_.model) std::rethrow_exception(built_.failure);
    Evaluation evaluation(
        *built_.model, file_.vocabulary,
        {request_.options.max_states, request_.how.watching,
         evidence_ ? std::optional(evidence_->witness(*built_.model)) : std::nullopt});
    row.result = evaluation.answer(property.text, request_.precision.value_or(0));
    notes = evaluation.notes();
  } catch (const Evidence::WriteError&) {
    throw;
  } catch (const Error& error) {
    row.refusal = error.what();
  } catch (const std::bad_alloc&) {
    row.refusal = "out of memory";
  }
  if (!row.result && !property.file.empty()) {
    // The fault is the property's, unless it is in the building or has a line of the model.
    const std::string of_model = printable_path(input_.name()) + ": ";
    if (built_.model && row.refusal.starts_with(of_model)) row.refusal.erase(0, of_model.size());
    row.refusal = FileError(property.file, property.line, row.refusal).what();
  }
  for (const std::string& note : notes) {
    if (noted_.insert(note).second) listener.note(note);
  }
  if (evidence_) evidence_->finish_row(row, notes);
  return row;
}

}  // namespace ssg::cli
