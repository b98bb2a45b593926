// A model as flat lists in JSON, which is how Python hands over a model that Storm has built, or
// matrices. python/ssg/_listing.py describes the lists.
#pragma once

#include <string>
#include <string_view>

#include "ssg/model/reward_model.hpp"

namespace ssg::cli {

/// `file` names the model's source in messages, and may be empty. In place of a model, the JSON may
/// be `{"error": TEXT, "line": NUMBER}`, which is thrown.
RewardModel read_listing(std::string_view json, const std::string& file, bool as_written,
                         const WantedRewards& wanted = {});

}  // namespace ssg::cli
