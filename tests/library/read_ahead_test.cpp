// A large file is read by a second thread, which must change neither its bytes nor its errors.
#include "ssg/formats/bytes/read_ahead.hpp"

#include "helpers.hpp"

namespace {

/// Blocks of one letter each, and then an error if `fails`.
ByteSource lettered_blocks(int count, bool fails) {
  return [count, fails](std::string& out) mutable {
    if (count == 0 && fails) throw Error("damaged");
    if (count == 0) return false;
    out.append(50'001, static_cast<char>('a' + count-- % 26));
    return true;
  };
}

std::string drained(const ByteSource& source) {
  std::string text;
  const std::string ending = error_of([&] {
    while (source(text)) continue;
  });
  return text + ending;
}

}  // namespace

TEST_CASE("reading ahead gives the same bytes, and then the same error") {
  for (const int count : {0, 1, 21, 42, 100}) {
    for (const bool fails : {false, true}) {
      const bool is_same = drained(read_ahead(lettered_blocks(count, fails))) ==
                           drained(lettered_blocks(count, fails));
      CHECK(is_same);
    }
  }
}

TEST_CASE("reading ahead can be left half way") {
  std::string text;
  CHECK(read_ahead(lettered_blocks(1000, true))(text));
  CHECK(text.starts_with("mmm"));
}
