# A header is installed only if it is listed here. Once released, it stays, with all that it declares.

# Below reference/ssg/.
set(public_headers
  ssg.hpp
  fast/solve.hpp
  rewards/amount.hpp rewards/chain_values.hpp rewards/improvement.hpp rewards/infinite_set.hpp
  rewards/rewards.hpp rewards/rule.hpp model/reward_game_file.hpp formats/reward_files.hpp
  algorithms/almost_acyclic.hpp algorithms/brute_force.hpp algorithms/catalogue.hpp
  algorithms/converge_from_below.hpp algorithms/cycle_arcs.hpp algorithms/feedback_arc_set.hpp
  algorithms/gimbert_horn.hpp algorithms/gsia.hpp algorithms/hoffman_karp.hpp algorithms/ijma.hpp
  algorithms/max_acyclic.hpp algorithms/opt_gsia.hpp algorithms/run.hpp
  model/file_error.hpp model/model.hpp model/model_game.hpp model/query.hpp model/transitions.hpp
  model/valuations.hpp
  formats/arc_list.hpp formats/byte_source.hpp formats/certificate.hpp formats/detect.hpp
  formats/dot.hpp formats/game_file.hpp formats/input.hpp formats/moves.hpp formats/native.hpp
  formats/output.hpp formats/prism.hpp formats/prism_labels.hpp formats/prism_numbers.hpp
  formats/prism_states.hpp formats/rudich.hpp
  game/arcs.hpp game/builder.hpp game/dice.hpp game/edit.hpp game/error.hpp game/families.hpp
  game/game.hpp game/graph.hpp game/integer.hpp game/limits.hpp game/matrix.hpp game/names.hpp
  game/number_text.hpp game/rational.hpp game/solution.hpp game/strategy.hpp game/text.hpp
  game/values.hpp game/vertex.hpp
  lemmas/absorbing.hpp lemmas/best_response.hpp lemmas/characterisation.hpp
  lemmas/concatenation.hpp lemmas/denominators.hpp lemmas/deterministic.hpp lemmas/greedy.hpp
  lemmas/iteration_bounds.hpp lemmas/matrix_tree.hpp lemmas/optimality.hpp lemmas/order.hpp
  lemmas/pair_values.hpp lemmas/switches.hpp lemmas/transform.hpp lemmas/zero_set.hpp)

# Kept only for old programs. Nothing of ours uses it, and its code is in formats/shims/.
set(kept_headers formats/prism_transitions.hpp)

# Below properties/ssg/.
set(generator_headers
  properties/generators/constraints.hpp properties/generators/draw.hpp
  properties/generators/misleading.hpp properties/generators/rapidcheck.hpp
  properties/generators/scenario.hpp properties/generators/shrink.hpp)
