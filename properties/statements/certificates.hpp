// The checker, run in this process but as a user runs it: it sees only the text of the two files.
#pragma once

#include <memory>
#include <string>

#include "ssg/rewards/rewards.hpp"

namespace ssg_check {
class Game;
}

namespace ssg::properties {

std::string certificate_text(const Game& game, const Certificate& certificate);
std::string certificate_text(const Game& game, const Solution& solution);
std::string certificate_text(const Game& game, const Rewards& rewards,
                             const RewardCertificate& certificate);

/// Fails the case unless the library and the checker read these two files alike.
void assert_readers_agree(const std::string& game, const std::string& certificate);

/// Reads one game, and then any number of certificates for it.
class Checker {
 public:
  explicit Checker(const Game& game, const Rewards& rewards = {});

  [[nodiscard]] bool accepts(const std::string& certificate, const Rational& tolerance) const;
  /// A rejection fails the case, with the checker's own words.
  void assert_accepts(const std::string& certificate, const Rational& tolerance) const;

 private:
  std::shared_ptr<const ssg_check::Game> game_;
};

}  // namespace ssg::properties
