// The kinds of model that are no simple stochastic game. Each reader refuses them in the same
// words.
#pragma once

#include <string>
#include <string_view>

namespace ssg {

enum class Unsupported { ContinuousTime, Concurrent, Intervals, Parametric, PartiallyObservable };

/// Says that such models are not supported, and which are.
std::string refusal(Unsupported kind);

[[noreturn]] void refuse_model(Unsupported kind);

/// Throws the `Error` for a type that a file names, such as `CTMC` or `POMDP`.
[[noreturn]] void refuse_model_type(std::string_view type);

}  // namespace ssg
