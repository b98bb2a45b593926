// The kinds of model that are no simple stochastic game. Each reader refuses them in the same
// words.
#pragma once

#include <string>
#include <string_view>

#include "ssg/model/file_error.hpp"

namespace ssg {

enum class Unsupported {
  ContinuousTime,
  Concurrent,
  Intervals,
  Parametric,
  PartiallyObservable,
  Timed
};

/// Says that such models are not supported, and which are.
std::string refusal(Unsupported kind);

[[noreturn]] void refuse_model(Unsupported kind);

/// The same for a type that a file names, such as `CTMC` or `POMDP`.
std::string refusal_of_type(std::string_view type);

[[noreturn]] void refuse_model_type(std::string_view type);

/// A model's source, or a property of it, has a construct that only Storm's builder reads.
class NeedsStorm : public FileError {
 public:
  NeedsStorm(std::string_view file, std::size_t at, std::string why)
      : FileError(file, at, why), line(at), cause(std::move(why)) {}

  std::size_t line;
  std::string cause;
};

}  // namespace ssg
