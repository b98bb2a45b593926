// The checker, run in this process but as a user runs it: it sees only the text of the two files.
#pragma once

#include <memory>
#include <string>

#include "ssg/game/solution.hpp"

namespace ssg_check {
class Game;
}

namespace ssg::properties {

std::string certificate_text(const Game& game, const Certificate& certificate);
std::string certificate_text(const Game& game, const Solution& solution);

/// Reads one game, and then any number of certificates for it.
class Checker {
 public:
  explicit Checker(const Game& game);

  [[nodiscard]] bool accepts(const std::string& certificate, const Rational& tolerance) const;
  /// A rejection fails the case, with the checker's own words.
  void assert_accepts(const std::string& certificate, const Rational& tolerance) const;

 private:
  std::shared_ptr<const ssg_check::Game> game_;
};

}  // namespace ssg::properties
