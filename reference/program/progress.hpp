// One line on standard error that says what a long run is doing. It appears only on a terminal,
// and only after the first second.
#pragma once

#include <functional>
#include <string>

namespace ssg::cli {

/// Sets the text. It is cheap to call often: `text` is asked for only now and then.
void show_progress(const std::function<std::string()>& text);

/// Takes the line away, until the next `show_progress`. Call it before printing anything else.
void clear_progress();

/// The same, for a signal handler that is about to end the program.
void abandon_progress() noexcept;

}  // namespace ssg::cli
