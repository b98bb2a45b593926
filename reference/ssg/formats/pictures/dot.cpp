#include "ssg/formats/dot.hpp"

#include <fmt/format.h>

#include <array>
#include <ostream>

#include "ssg/game/graph.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/zero_set.hpp"
#include "ssg/model/complement.hpp"

namespace ssg {
namespace {

/// Graphviz reads backslashes and entities in a label, and a name must stay text.
std::string dot_text(std::string_view name) {
  std::string text;
  for (const char c : printable(name)) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
    if (c == '&') text += "amp;";
  }
  return text;
}

std::string short_number(const Rational& number) {
  const bool is_short = number.numerator().bits() + number.denominator().bits() <= 30;
  return is_short ? number.to_string() : "≈" + to_decimal(number, 6);
}

class DotWriter {
 public:
  DotWriter(std::ostream& out, const Game& game, const Rewards& rewards, const Picture& picture,
            const std::optional<RewardCertificate>& certificate)
      : out_(out),
        game_(game),
        rewards_(rewards),
        picture_(picture),
        certificate_(certificate),
        drawn_(pictured_vertices(game, picture)),
        grey_(game.size()),
        trapped_(game.size()) {
    with_rewards::check_fit(game, rewards);
    if (!certificate) return;
    if (rewards.empty()) {
      grey_ = zero_set(game);
      trapped_ = absorbing_set(game, certificate->sigma);
    }
    for (const Vertex x : drawn_.members()) {
      if (certificate->lower[x].is_infinite()) grey_.insert(x);
    }
  }

  void write() {
    out_ << "digraph game {\n"
            "  graph [rankdir=LR fontname=Helvetica fontsize=10 label=\""
         << caption()
         << "\"]\n"
            "  node [fontname=Helvetica fontsize=11 margin=0.06 width=0.6 height=0.5]\n"
            "  edge [fontname=Helvetica fontsize=10]\n";
    for (const Vertex x : drawn_.members()) write_vertex(x);
    for (const Vertex x : drawn_.members()) write_arcs(x);
    out_ << "}\n";
  }

 private:
  std::string caption() const {
    std::string text = "△ MAX   ▽ MIN   ○ random   □ sink   double outline: initial";
    if (!rewards_.empty()) {
      text += fmt::format("\\n+: a reward   a play that never ends also pays {}{}",
                          rewards_.endless() == Endless::Zero ? "0" : "inf",
                          certificate_ ? "\\nbold: the chosen move   grey: value inf" : "");
    } else if (certificate_) {
      text += fmt::format("\\nbold: the chosen move   grey: K, value {}   red outline: Z(σ)",
                          shown(Rational(0)).to_string());
    }
    if (drawn_.size() < game_.size()) {
      text += fmt::format("\\n{} of {} vertices", drawn_.size(), game_.size());
    }
    return text;
  }

  template <typename T>
  T shown(const T& of_game) const {
    return picture_.complemented ? complement(of_game) : of_game;
  }

  std::string title(Vertex x) const {
    const std::string subtitle = picture_.subtitle ? picture_.subtitle(x) : "";
    return dot_text(game_.name(x)) + (subtitle.empty() ? "" : "\\n" + dot_text(subtitle));
  }

  std::string value_text(Vertex x) const {
    if (game_.kind(x) == Kind::Sink) {
      return "\\n" + short_number(shown(with_rewards::sink_value(game_, rewards_, x)));
    }
    std::string text = rewards_.is_paid_at(x) ? "\\n+" + short_number(rewards_[x]) : "";
    if (!certificate_) return text;
    const auto [low, high] =
        shown(Interval<Amount>{certificate_->lower[x], certificate_->upper[x]});
    if (low == high) return text + "\\n" + low.shown_by(short_number);
    const auto rounded = [](const Amount& bound, Rounding way) {
      return bound.shown_by([&](const Rational& number) { return to_decimal(number, 4, way); });
    };
    return fmt::format("{}\\n[{}, {}]", text, rounded(low, Rounding::Down),
                       rounded(high, Rounding::Up));
  }

  void write_vertex(Vertex x) {
    constexpr std::array shapes{"triangle", "invtriangle", "circle", "box"};
    const Kind kind = shown(game_.kind(x));
    out_ << fmt::format("  v{} [shape={} label=\"{}{}\" style=filled fillcolor={}{}{}]\n", x,
                        shapes[static_cast<std::size_t>(kind)], title(x), value_text(x),
                        grey_.contains(x) ? "gray85" : "white",
                        trapped_.contains(x) ? " color=red penwidth=2" : "",
                        x == game_.initial() ? " peripheries=2" : "");
  }

  std::string arc_style(Vertex x, std::size_t i) const {
    if (game_.kind(x) == Kind::Random) {
      return fmt::format(" [label=\"{}\"]", short_number(game_.probabilities(x)[i]));
    }
    const Vertex y = game_.successors(x)[i];
    const std::string action = picture_.action ? picture_.action(x, y) : "";
    std::string label = action.empty() ? "" : fmt::format(" [label=\"{}\"]", dot_text(action));
    if (!certificate_) return label;
    const Vertex move = game_.kind(x) == Kind::Max ? certificate_->sigma[x] : certificate_->tau[x];
    return label + (move == y ? " [penwidth=2.5]" : " [style=dashed color=gray50]");
  }

  void write_arcs(Vertex x) {
    std::size_t hidden = 0;
    for (std::size_t i = 0; i < game_.successors(x).size(); ++i) {
      const Vertex y = game_.successors(x)[i];
      if (drawn_.contains(y)) {
        out_ << fmt::format("  v{} -> v{}{}\n", x, y, arc_style(x, i));
      } else {
        ++hidden;
      }
    }
    if (hidden == 0) return;
    out_ << fmt::format(
        "  more{0} [shape=plain label=\"{1} more\"]\n  v{0} -> more{0} [style=dotted]\n", x,
        hidden);
  }

  std::ostream& out_;
  const Game& game_;
  const Rewards& rewards_;
  const Picture& picture_;
  const std::optional<RewardCertificate>& certificate_;
  VertexSet drawn_;
  VertexSet grey_;
  VertexSet trapped_;
};

}  // namespace

VertexSet pictured_vertices(const Game& game, const Picture& picture) {
  VertexSet drawn(game.size());
  if (!picture.around && !picture.radius && game.size() <= picture.most_vertices) {
    return drawn.complement();
  }
  const Graph predecessors = graph_of(game).reversed();
  std::vector<std::pair<Vertex, std::size_t>> queue{{picture.around.value_or(game.initial()), 0}};
  drawn.insert(queue[0].first);
  for (std::size_t i = 0; i < queue.size() && queue[i].second != picture.radius; ++i) {
    const auto [x, distance] = queue[i];
    // Half the game may lead to a sink, and none of that is near the centre.
    const bool goes_back = i == 0 || game.kind(x) != Kind::Sink;
    for (const auto neighbours :
         {game.successors(x), goes_back ? predecessors[x] : std::span<const Vertex>()}) {
      for (const Vertex y : neighbours) {
        if (drawn.contains(y) || queue.size() >= picture.most_vertices) continue;
        drawn.insert(y);
        queue.emplace_back(y, distance + 1);
      }
    }
  }
  return drawn;
}

void write_dot(std::ostream& out, const Game& game, const Picture& picture) {
  std::optional<RewardCertificate> certificate;
  if (picture.certificate) certificate = with_rewards::from_plain(*picture.certificate);
  with_rewards::write_dot(out, game, {}, picture, certificate);
}

void with_rewards::write_dot(std::ostream& out, const Game& game, const Rewards& rewards,
                             const Picture& picture,
                             const std::optional<RewardCertificate>& certificate) {
  DotWriter(out, game, rewards, picture, certificate).write();
}

}  // namespace ssg
