// The files in inputs/ start the fuzzer, and hold what it has found. Those named `good-*` are well
// formed, and the others are not.
#include <doctest/doctest.h>

#include "parsers.hpp"
#include "tests/support/scratch.hpp"

TEST_CASE("each parser takes its saved inputs, and every beginning of them") {
  for (const auto& [name, parser] : ssg::test::parsers()) {
    for (const auto& entry :
         std::filesystem::directory_iterator(SSG_SOURCE_DIR "/tests/fuzz/inputs/" + name)) {
      const std::string path = entry.path();
      const std::string bytes = ssg::test::read_file(path);
      INFO(path);
      CHECK(parser(bytes) == ssg::test::contains(path, "/good-"));
      for (std::size_t length = 0; length < bytes.size(); ++length) {
        const ssg::test::Parser read = parser;
        CHECK_NOTHROW(read(bytes.substr(0, length)));
      }
    }
  }
}
