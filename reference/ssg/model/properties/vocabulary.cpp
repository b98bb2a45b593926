#include "ssg/model/properties/vocabulary.hpp"

#include <fmt/format.h>

#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

class NeedsFinder {
 public:
  explicit NeedsFinder(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void add_text(std::string_view text, std::size_t depth) {
    check_operator_depth(depth);
    const std::vector<language::Token> tokens = language::tokens_of(text);
    for (language::Cursor in(tokens); !in.rest.empty();) {
      if (starts_operator(in.rest)) {
        std::visit([&](const auto& found) { add(found, depth + 1); }, take_operator(in));
      } else {
        const language::Token& token = in.take();
        if (in.peek().text != "(") add_token(token);
      }
    }
  }

  void add(const RewardQuery& query, std::size_t depth) {
    needs_.add({.rewards = query.wanted()});
    add_condition(query.left, depth);
    add_condition(query.right, depth);
    add_text(query.bound, depth);
    if (query.objective) add_text(query.objective->discount_formula, depth);
    if (!query.path_bound) return;
    for (const auto& end : {query.path_bound->low, query.path_bound->high}) {
      if (end) add_text(end->formula, depth);
    }
  }

  void add(const Filter& filter, std::size_t depth) {
    add_text(filter.values, depth);
    add_condition(filter.states, depth);
  }

  Needs finish() && {
    while (!named_.empty()) {
      const std::string& text = *named_.back();
      named_.pop_back();
      try {
        add_text(text, 0);
      } catch (const Error&) {
        // The name may turn out to be a label of the model. If not, the fault shows later.
        continue;
      }
    }
    return std::move(needs_);
  }

 private:
  void add_condition(const std::string& text, std::size_t depth) {
    if (!text.empty() && needs_.conditions.insert(text).second) add_text(text, depth);
  }

  void add_token(const language::Token& token) {
    const auto follow = [&](const Abbreviations& known, const std::string& name) {
      const auto found = known.find(name);
      if (found == known.end() || !seen_.insert(&found->second).second) return;
      if (const std::optional<std::string>& text = found->second.text) named_.push_back(&*text);
    };
    if (token.type == language::Token::Type::Label) {
      follow(vocabulary_.labels, label_name(token));
      follow(vocabulary_.properties, label_name(token));
    } else if (token.type == language::Token::Type::Name && !token.is_one_of({"true", "false"})) {
      follow(vocabulary_.names, *needs_.names.emplace(token.text).first);
    }
  }

  const Vocabulary& vocabulary_;
  Needs needs_;
  std::set<const Abbreviation*> seen_;
  /// The texts that names stand for, and that are still to be looked into.
  std::vector<const std::string*> named_;
};

}  // namespace

void Needs::add(const Needs& more) {
  for (const RewardName& wish : more.rewards) {
    if (std::ranges::count(rewards, wish) == 0) rewards.push_back(wish);
  }
  names.insert(more.names.begin(), more.names.end());
  conditions.insert(more.conditions.begin(), more.conditions.end());
}

Needs needs_of(std::string_view property, const Vocabulary& vocabulary) {
  NeedsFinder finder(vocabulary);
  finder.add_text(property, 0);
  return std::move(finder).finish();
}

Needs needs_of(const RewardQuery& query, const Vocabulary& vocabulary) {
  NeedsFinder finder(vocabulary);
  finder.add(query, 0);
  return std::move(finder).finish();
}

void check_operator_depth(std::size_t depth) {
  if (depth <= deepest_operator) return;
  throw Error(fmt::format("the operators are nested past the limit of {} deep", deepest_operator));
}

}  // namespace ssg
