#include "daemon/forge/landed_push.hpp"

#include <spdlog/spdlog.h>

#include "config/open.hpp"
#include "core/util/printable.hpp"

namespace twinprint {

StudentView check_landed_push(const Services& services, const Course& course, const Assignment& assignment,
                              Checker& checker, const Push& push) {
  take_in_starters(course, assignment, checker);
  const Outcome outcome = checker.check(push);
  spdlog::info("{}: checked {} for the {}: {}", printable(push.repository), push.refs.front().commit,
               word_for(push.way), name_of(outcome.view.verdict()));
  services.announce_landing(assignment.name, {outcome.refs.front().push});
  return outcome.view;
}

}  // namespace twinprint
