// A small MDP whose best first move depends on the steps that are left.
#pragma once

#include "tests/programs/stormless.hpp"

namespace ssg::test {

/// To `jump` reaches the top with 1/3. To `climb` takes two steps, reaches it with 1/2, and
/// otherwise leads back. So within 1, 2, 3 and 4 steps, the best is 1/3, 1/2, 2/3 and 3/4.
struct HopScratch : StormlessScratch {
  HopScratch() {
    write("m.prism", R"(mdp
      module m s : [-1..2] init 0;
        [jump]  s=0 -> 1/3 : (s'=2) + 2/3 : (s'=-1);
        [climb] s=0 -> (s'=1);
        [climb] s=1 -> 1/2 : (s'=2) + 1/2 : (s'=0);
      endmodule
      label "top" = s=2;
      rewards "effort" [jump] true : 1; [climb] true : 3/2; endrewards
      rewards "debt" true : -1; endrewards)");
    write("two.prism", R"(dtmc module m s : [0..3];
        [] s<2 -> (s=0 ? 4/5 : 1/5) : (s'=2) + (s=0 ? 1/5 : 4/5) : (s'=3);
      endmodule init s<2 endinit)");
  }
};

}  // namespace ssg::test
