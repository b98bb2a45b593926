#include "properties/agreement/checkers.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <cstdio>
#include <memory>
#include <sstream>

#include "checker/rule.hpp"
#include "ssg/game/error.hpp"

namespace ssg::agreement {
namespace {

/// A file without a name, so that nothing is left behind however the run ends.
class PassedFile {
 public:
  explicit PassedFile(const std::string& text) {
    if (!file_ || std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw Error("cannot write a temporary file");
    }
  }
  [[nodiscard]] std::string path() const {
    return "/dev/fd/" + std::to_string(fileno(file_.get()));
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), std::fclose};
};

}  // namespace

int checker_verdict(const Submission& submission) try {
  std::istringstream game_in(submission.game);
  std::istringstream certificate_in(submission.certificate);
  const ssg_check::Game game(game_in, "game");
  const ssg_check::Certificate certificate(certificate_in, "certificate", game);
  return check(game, certificate, ssg_check::Number::parse(submission.tolerance)).accepted ? 0 : 1;
} catch (const ssg_check::InputError&) {
  return 2;
}

std::optional<std::filesystem::path> find_verified_checker() {
  std::error_code failure;
  std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", failure);
  if (failure) return std::nullopt;
  program.replace_filename("ssg-check-verified");
  return exists(program, failure) ? std::optional(program) : std::nullopt;
}

int program_verdict(const std::filesystem::path& program, const Submission& submission) {
  const PassedFile game(submission.game);
  const PassedFile certificate(submission.certificate);
  std::array words = {program.string(), game.path(), certificate.path(),
                      "--tolerance=" + submission.tolerance};
  const std::array<char*, 5> arguments = {words[0].data(), words[1].data(), words[2].data(),
                                          words[3].data(), nullptr};
  const std::array<char*, 1> no_environment = {nullptr};
  posix_spawn_file_actions_t silence;
  posix_spawn_file_actions_init(&silence);
  for (const int stream : {1, 2}) {
    posix_spawn_file_actions_addopen(&silence, stream, "/dev/null", O_WRONLY, 0);
  }
  pid_t child = 0;
  const int refused =
      posix_spawn(&child, arguments[0], &silence, nullptr, arguments.data(), no_environment.data());
  posix_spawn_file_actions_destroy(&silence);
  int status = 0;
  if (refused != 0 || waitpid(child, &status, 0) != child) throw Error("cannot run " + words[0]);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace ssg::agreement
