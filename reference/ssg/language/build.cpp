#include "ssg/language/build.hpp"

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/jani/jani.hpp"
#include "ssg/language/prism/syntax.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg::language {
namespace {

/// Takes the next word of the PRISM language, which is empty if something else comes first.
std::string_view take_source_word(std::string_view& text) {
  const auto skip_to = [&](std::size_t place) { text.remove_prefix(std::min(place, text.size())); };
  while (true) {
    skip_to(text.find_first_not_of(" \t\r\n"));
    if (!text.starts_with("//")) break;
    skip_to(text.find_first_of("\r\n"));
  }
  const std::string_view word = text.substr(
      0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  skip_to(word.size());
  return word;
}

bool starts_as_json(std::string_view text) {
  return take_source_word(text).empty() && text.starts_with('{');
}

template <typename Read>
auto naming_file(const std::string& file, Read read) {
  try {
    return read();
  } catch (const StormsConstruct& error) {
    throw NeedsStorm(file, error.line, error.what());
  } catch (const SourceError& error) {
    throw FileError(file, error.line, error.what());
  } catch (const Error& error) {
    throw FileError(file, 0, error.what());
  }
}

}  // namespace

bool starts_as_source(std::string_view front) {
  const auto has = [front](std::string_view part) {
    return front.find(part) != std::string_view::npos;
  };
  // A writer of JANI starts with the version, or else sorts the keys.
  if (starts_as_json(front)) return has("\"jani-version\"") || has("\"automata\"");
  const std::string_view word = take_source_word(front);
  const auto is_one_of = [&](std::initializer_list<std::string_view> keywords) {
    return std::ranges::count(keywords, word) > 0;
  };
  // It may also start with `init`, as a game without its first line does, or with a slip.
  if (!word.empty() && !is_keyword(word, "ssg") && has("endmodule") && !has({"\0", 1})) return true;
  // Storm's explicit files start with a type too, and go on with numbers.
  return is_one_of({"const", "formula", "global", "label", "module", "player", "rewards"}) ||
         (is_one_of({"dtmc", "probabilistic", "mdp", "nondeterministic", "smg", "ctmc",
                     "stochastic", "ctmdp", "ma", "pomdp", "pta", "popta", "csg", "tptg", "stpg",
                     "lts"}) &&
          !take_source_word(front).empty());
}

RewardModel build_model(std::string_view text, std::string_view constants, const Exploring& how) {
  const auto tick = [&] {
    if (how.progress) how.progress(0);
  };
  return naming_file(how.file, [&] {
    const Program program = starts_as_json(text)
                                ? jani::translate(text, constants, how.rewards, tick)
                                : prism::translate(prism::parse(text), constants);
    return explore(program, how);
  });
}

Outline outline_of(std::string_view text, const std::string& file) {
  Outline outline = naming_file(file, [&] {
    if (starts_as_json(text)) return jani::outline(text);
    return Outline{prism::open_constants(prism::parse(text).definitions)};
  });
  for (ListedProperty& property : outline.properties) property.file = file;
  return outline;
}

}  // namespace ssg::language
