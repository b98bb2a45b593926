#include "reference/program/building.hpp"

#include <fmt/format.h>

#include "reference/program/storm_bridge.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg::cli {

RewardGameFile read_or_build_game(Input& input, const PrismOptions& options, const Building& how) {
  if (how.builder != "ssg" && how.builder != "storm") {
    throw Error(
        fmt::format("unknown builder '{}'; there are ssg and storm", printable(how.builder)));
  }
  if (!is_model_source(input)) return with_rewards::read_game(input, options);
  const std::string& name = input.name();
  const RewardQuery query = with_rewards::query_of(options);
  const std::string source = take_source(input, options);
  if (how.builder == "storm") return build_with_storm(source, name, options, how);
  try {
    return with_rewards::to_game(build_source(source, name, options, how.progress, query.wanted()),
                                 query);
  } catch (const NeedsStorm& ours) {
    try {
      RewardGameFile file = build_with_storm(source, name, options, how);
      file.notes.insert(file.notes.begin(), fmt::format("{}; so it is left to Storm", ours.what()));
      return file;
    } catch (const Error& storms) {
      throw FileError(name, ours.line,
                      fmt::format("{}; Storm's builder may read this, but it failed: {}",
                                  ours.cause, storms.what()));
    }
  }
}

}  // namespace ssg::cli
