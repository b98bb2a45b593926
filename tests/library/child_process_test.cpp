// Other programs, started and waited for.
#include "ssg/process/child_process.hpp"

#include <doctest/doctest.h>
#include <sys/wait.h>

using namespace ssg;

TEST_CASE("a child gets both inputs, and its two outputs and its end are told apart") {
  const std::string large(1'000'000, 'x');
  const ChildResult run =
      run_child({"sh", "-c", "cat; cat \"$0\" >&2; exit 3", second_input_path}, {large, "two"});
  CHECK(run.output == large);
  CHECK(run.log == "two");
  CHECK(run.failure() == "exit code 3");
  CHECK(run_child({"true"}, {}).failure().empty());
  CHECK(run_child({"sh", "-c", "kill -KILL $$"}, {}).failure().starts_with("the signal"));
  CHECK_THROWS_AS(run_child({"./no-such-program"}, {}), CannotStart);
}

TEST_CASE("a child is ended and reaped if the wait is given up") {
  CHECK_THROWS_WITH(run_child({"sleep", "1000"}, {}, [] { throw Error("enough"); }), "enough");
  CHECK(waitpid(-1, nullptr, WNOHANG) == -1);
}
