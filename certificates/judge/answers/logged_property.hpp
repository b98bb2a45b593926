// Whether the property in a log is the question that the game was made for. To judge the answer to
// another question would be a wrong verdict.
#pragma once

#include <cstdint>
#include <string_view>

#include "ssg/model/reward_query.hpp"

namespace ssg {

enum class Likeness : std::uint8_t {
  Same,
  Unsure,  ///< written differently, as a label and its formula are
  Other
};

/// A query that has only its `text` stands for a property that is no single operator.
Likeness compare_property(std::string_view logged, const RewardQuery& query);

}  // namespace ssg
