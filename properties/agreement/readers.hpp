// The library and the checker each have a reader of the native formats, and share no code. This
// compares them on any bytes. It does not use RapidCheck, so that a fuzzer can call it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ssg::agreement {

/// The first thing on which the two disagree, in one line: whether each file is well formed, what
/// it holds, whether the certificate is valid, and whether it is exact. A gzipped file is no
/// difference, since only the library claims to read it.
std::optional<std::string> difference(std::string_view game_text,
                                      std::string_view certificate_text);

struct Texts {
  std::string_view game;
  std::string_view certificate;
};

/// The same, when each reader has its own texts. That is how a test stands in for a faulty reader.
std::optional<std::string> difference(Texts for_library, Texts for_checker);

}  // namespace ssg::agreement
