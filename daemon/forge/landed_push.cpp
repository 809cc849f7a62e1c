#include <spdlog/spdlog.h>

#include "core/check/references.hpp"
#include "core/util/printable.hpp"
#include "daemon/forge/routes.hpp"

namespace twinprint {

StudentView check_landed_push(const Services& services, Checker& checker, const Push& push) {
  take_in_starters(checker);
  const Outcome outcome = checker.check(push);
  if (outcome.refs.front().push == 0) {
    return {};
  }
  spdlog::info("{}: checked {} for the {}: {}", printable(push.repository), push.refs.front().commit,
               word_for(push.source), name_of(outcome.view.verdict()));
  services.announce_landing(checker.rules().assignment, {outcome.refs.front().push});
  return outcome.view;
}

}  // namespace twinprint
