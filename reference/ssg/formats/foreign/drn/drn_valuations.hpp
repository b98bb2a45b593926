// The variables that Storm puts in a comment after each state of a DRN file: `//[!done & s=2]`.
#pragma once

#include <string_view>

#include "ssg/model/valuations.hpp"

namespace ssg {

/// They are only comments, so if they do not fit together, there are no valuations, and no error.
class DrnValuations {
 public:
  /// `text` is what stands between the square brackets.
  void add(Vertex state, std::string_view text);
  [[nodiscard]] Valuations finish(std::size_t states) const;

 private:
  /// Storm 2.0 prints nothing at all for a boolean that is true, so a name may be learnt late.
  std::vector<std::string> names_;
  Valuations by_position_;
  std::vector<std::string_view> values_;
  bool fits_ = true;
};

}  // namespace ssg
