// The command line, and the only code that prints or exits. Whatever goes wrong ends with exit
// code 2, so that 0 and 1 are always verdicts.
#include <gmp.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <new>

#include "rule.hpp"

using namespace ssg_check;

namespace {

constexpr const char* kHelp =
    R"(usage: ssg-check GAME CERTIFICATE [--tolerance EPS] [--no-work-limit]

Checks, in exact arithmetic, a certificate of the values of a simple stochastic game.
One of the two files may be -, for standard input.

  --tolerance EPS  accept bounds up to EPS apart, such as 1e-9 or 1/1000 (default 0)
  --no-work-limit  go on even if the rule has to read over 10^11 characters of bounds
  --help           print this text
  --version        print the version

Exit code: 0 accepted, 1 rejected, 2 no verdict (a bad file, wrong usage or a failure).

Example: zcat coin.cert.gz | ssg-check coin.ssg - --tolerance 1e-9)";

/// An exception cannot pass through FLINT or GMP, so a want of memory ends the program here.
void* granted(void* memory) {
  if (memory != nullptr) return memory;
  std::fputs("ssg-check: out of memory; allow it more, or check shorter bounds\n", stderr);
  std::_Exit(2);
}

/// Left alone, FLINT and GMP abort when memory runs out, and a refused write may raise a signal.
void catch_failures() {
  constexpr auto get = [](size_t n) { return granted(std::malloc(n)); };
  constexpr auto get_zeros = [](size_t n, size_t size) { return granted(std::calloc(n, size)); };
  constexpr auto resize = [](void* p, size_t n) { return granted(std::realloc(p, n)); };
  constexpr auto gmp_resize = [](void* p, size_t, size_t n) { return granted(std::realloc(p, n)); };
  __flint_set_memory_functions(get, get_zeros, resize, std::free);
  mp_set_memory_functions(get, gmp_resize, nullptr);
  std::set_new_handler([] { granted(nullptr); });
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  std::ios::sync_with_stdio(false);  // Otherwise std::cin takes a read error for the end.
}

[[noreturn]] void bad_usage(const std::string& cause) {
  throw InputError("ssg-check: " + cause + "; see ssg-check --help");
}

Number read_tolerance(std::string_view word) try {
  return Number::parse(word);
} catch (const InputError& error) {
  bad_usage(std::string("--tolerance: ") + error.what());
}

std::istream& open_input(const std::string& path, std::ifstream& file) {
  if (path == "-") return std::cin;
  file.open(path, std::ios::binary);
  if (file) return file;
  const std::string cause = std::strerror(errno);
  throw InputError(shown(path, 4096) + ": " + cause + "; check the path and its permissions");
}

int print(const std::string& text, int exit_code) {
  if (std::puts(text.c_str()) != EOF && std::fflush(stdout) == 0) return exit_code;
  std::perror("ssg-check: cannot write to standard output");
  return 2;
}

int run(std::vector<std::string> args) {
  // These two stand alone, so that no command with files in it can exit with 0 unchecked.
  if (args.size() == 1 && (args[0] == "--help" || args[0] == "-h")) return print(kHelp, 0);
  if (args.size() == 1 && args[0] == "--version") return print("ssg-check 0.1.0", 0);
  std::vector<std::string> paths;
  std::optional<Number> tolerance;
  const bool limit_work = std::erase(args, "--no-work-limit") == 0;
  for (size_t i = 0; i < args.size(); ++i) {
    const std::string& arg = args[i];
    if (arg == "--tolerance" || arg.starts_with("--tolerance=")) {
      if (tolerance) bad_usage("--tolerance is given twice");
      if (arg == "--tolerance" && ++i == args.size()) bad_usage("--tolerance needs a number");
      tolerance = read_tolerance(arg == "--tolerance" ? args[i] : arg.substr(arg.find('=') + 1));
      if (*tolerance < 0) bad_usage("--tolerance must be at least 0");
    } else if (arg.starts_with('-') && arg != "-") {
      bad_usage(shown(arg) + " is no option of a check");
    } else {
      paths.push_back(arg);
    }
  }
  if (paths.size() != 2) bad_usage("give two files, the game and then the certificate");
  if (paths[0] == "-" && paths[1] == "-") bad_usage("only one file can be standard input");

  std::ifstream game_file, certificate_file;
  const Game game(open_input(paths[0], game_file), paths[0]);
  const Certificate certificate(open_input(paths[1], certificate_file), paths[1], game, limit_work);
  const Verdict verdict = check(game, certificate, tolerance.value_or(0));
  return print(verdict.message, verdict.accepted ? 0 : 1);
}

}  // namespace

int main(int argc, char** argv) try {
  catch_failures();
  return run({argv + (argc > 0 ? 1 : 0), argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
