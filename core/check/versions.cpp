#include "core/check/versions.hpp"

namespace twinprint {

NewVersions versions_to_compare(const PushLog& pushes, const StoreMark& earlier, const Rules& rules) {
  NewVersions versions = pushes.since(earlier);
  std::erase_if(versions.hand_ins, [&](const HandIn& hand_in) { return rules.leaves_out(hand_in.author); });
  for (HandIn& hand_in : versions.hand_ins) {
    if (hand_in.author.standing == Standing::student) {
      hand_in.author.people = rules.people_of(hand_in.author);
    }
  }
  return versions;
}

}  // namespace twinprint
