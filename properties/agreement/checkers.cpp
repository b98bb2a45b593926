#include "properties/agreement/checkers.hpp"

#include <sys/wait.h>

#include <sstream>

#include "checker/rule.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg::agreement {

int checker_verdict(const Submission& submission) try {
  std::istringstream game_in(submission.game);
  std::istringstream certificate_in(submission.certificate);
  const ssg_check::Game game(game_in, "game");
  const ssg_check::Certificate certificate(certificate_in, "certificate", game);
  return check(game, certificate, ssg_check::Number::parse(submission.tolerance)).accepted ? 0 : 1;
} catch (const ssg_check::InputError&) {
  return 2;
}

std::filesystem::path verified_program(const std::string& name) {
  std::error_code failure;
  return std::filesystem::read_symlink("/proc/self/exe", failure).replace_filename(name);
}

std::string unless_built(const std::string& name) {
  std::error_code failure;
  const std::filesystem::path program = verified_program(name);
  return program.is_absolute() && exists(program, failure)
             ? ""
             : name + " is not built; run ./dev prove";
}

int verified_verdict(const Submission& submission) {
  static const std::filesystem::path program = verified_program("ssg-check-verified");
  const ChildResult run =
      run_child({program, "/dev/stdin", second_input_path, "--tolerance=" + submission.tolerance},
                {submission.game, submission.certificate});
  if (!run.status) throw Error("the exit code of " + program.string() + " is lost");
  const int status = *run.status;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace ssg::agreement
