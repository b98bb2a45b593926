#include "properties/diff/cases.hpp"

#include <fmt/format.h>

#include "properties/diff/corpus.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {

Cases::Cases(const RunSettings& settings) : settings_(settings) {
  for (const std::string& folder : settings.corpus) {
    for (std::filesystem::path& file : corpus_files(folder)) files_.push_back(std::move(file));
  }
  if (files_.size() + settings.games == 0) throw Error("--games 0 needs a --corpus");
}

std::size_t Cases::size() const {
  const std::size_t all = files_.size() + settings_.games;
  return all < settings_.shard.index ? 0
                                     : (all - settings_.shard.index) / settings_.shard.count + 1;
}

std::optional<Subject> Cases::subject(std::size_t i) const {
  if (is_file(i))
    return corpus_subject(files_[place(i)], settings_.model_flags, settings_.game_class);
  return mixed_subject(settings_.game_class, settings_.seed, place(i) - files_.size());
}

std::string Cases::name(std::size_t i) const {
  if (!is_file(i)) {
    return fmt::format("seed-{}-game-{}", settings_.seed, place(i) - files_.size() + 1);
  }
  return fmt::format("corpus-{}-{}", place(i) + 1, printable(files_[place(i)].filename().native()));
}

}  // namespace ssg::diff
