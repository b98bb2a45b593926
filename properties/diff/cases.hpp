// One shard's part of the corpus and, after it, of the generated games.
#pragma once

#include "properties/diff/run.hpp"

namespace ssg::diff {

class Cases {
 public:
  explicit Cases(const RunSettings& settings);

  [[nodiscard]] std::size_t size() const;

  /// Nothing for a game of the corpus that is outside the class.
  [[nodiscard]] std::optional<Subject> subject(std::size_t i) const;

  /// The same in every shard, and fit to name a folder.
  [[nodiscard]] std::string name(std::size_t i) const;

 private:
  [[nodiscard]] std::size_t place(std::size_t i) const {
    return i * settings_.shard.count + settings_.shard.index - 1;
  }
  [[nodiscard]] bool is_file(std::size_t i) const { return place(i) < files_.size(); }

  const RunSettings& settings_;
  std::vector<std::filesystem::path> files_;
};

}  // namespace ssg::diff
