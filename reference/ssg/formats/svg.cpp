// Runs Graphviz as a program, so that it is needed only by those who ask for SVG.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>

#include "ssg/formats/dot.hpp"
#include "ssg/game/error.hpp"

namespace ssg {
namespace {

using NamelessFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

NamelessFile nameless_file(const std::string& text) {
  NamelessFile file(std::tmpfile(), std::fclose);
  if (!file || std::fwrite(text.data(), 1, text.size(), file.get()) != text.size() ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    throw Error("a temporary file for Graphviz cannot be written");
  }
  return file;
}

void run_dot(std::FILE* in, std::FILE* out) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(in), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(out), STDOUT_FILENO);
  std::string program = "dot";
  std::string flag = "-Tsvg";
  const std::array<char*, 3> arguments{program.data(), flag.data(), nullptr};
  pid_t child = 0;
  const int failure = posix_spawnp(&child, "dot", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) throw Error("SVG needs Graphviz's dot; install graphviz, or write DOT");
  int status = -1;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (status != 0) throw Error("Graphviz's dot failed; write DOT, and run it by hand");
}

}  // namespace

std::string render_svg(const std::string& dot) {
  const NamelessFile in = nameless_file(dot);
  const NamelessFile out = nameless_file("");
  run_dot(in.get(), out.get());
  std::rewind(out.get());
  std::string svg;
  for (int c = std::getc(out.get()); c != EOF; c = std::getc(out.get()))
    svg += static_cast<char>(c);
  if (svg.find("</svg>") == std::string::npos) throw Error("Graphviz's picture is cut short");
  return svg;
}

}  // namespace ssg
