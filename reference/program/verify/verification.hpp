// `ssg verify`: each property of a file, under each setting of the constants.
#pragma once

#include "reference/program/verify/evidence.hpp"

namespace ssg::cli {

class Verification {
 public:
  /// Reads the files, and builds nothing yet. It throws an `Error` for a fault of no one property.
  explicit Verification(Request request);
  Verification(const Verification&) = delete;
  Verification& operator=(const Verification&) = delete;

  /// Those to answer.
  [[nodiscard]] const std::vector<language::ListedProperty>& properties() const {
    return file_.properties;
  }
  /// The model's come first, so that it is built once for each setting of them.
  [[nodiscard]] const std::vector<ConstantRange>& constants() const { return ranges_; }

  struct Listener {
    std::function<void(const Row&)> row;
    /// Hears each note once.
    std::function<void(const std::string&)> note;
  };
  /// If the model has only one setting and cannot be built, that is thrown before any row.
  void run(const Listener& listener);

 private:
  /// A model with the reward structures that were wanted, or why there is none.
  struct Built {
    WantedRewards rewards{};
    std::optional<RewardModel> model{};
    std::exception_ptr failure{};
  };

  void read_properties(const std::optional<language::Outline>& outline);
  void find_needs();
  void sort_constants(const std::optional<language::Outline>& outline);
  void keep_chosen();
  void build_for_all(const std::string& constants);
  void build(const std::string& constants, const WantedRewards& rewards);
  Row answer(std::size_t index, const Setting& setting, const Listener& listener);

  Request request_;
  Input input_;
  ModelSource source_;
  language::PropertyFile file_;
  /// For each property.
  std::vector<Needs> needs_;
  Needs all_needs_;
  std::vector<ConstantRange> ranges_;
  /// The first so many `ranges_` are the model's.
  std::size_t model_constants_ = 0;
  std::optional<Evidence> evidence_;

  Built built_;
  /// Whether a reward structure is at fault, so that each property needs a model of its own.
  bool builds_each_ = false;
  std::set<std::string> noted_;
};

}  // namespace ssg::cli
