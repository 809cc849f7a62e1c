#include <algorithm>

#include "daemon/push/notice.hpp"
#include "hook/client/git.hpp"
#include "hook/client/notice.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {
namespace {

/// For a ref that is no branch, the hook would start git.
std::string without_other_refs(std::string_view input) {
  std::string kept;
  for (const std::string_view line : client::split(input, '\n')) {
    const std::vector<std::string_view> words = client::split(line, ' ');
    if (words.size() != 3 || words.back().starts_with("refs/heads/")) {
      kept.append(line).append("\n");
    }
  }
  return kept;
}

}  // namespace

/// What the hook reads must reach the daemon unchanged, or be refused.
void fuzz_hook_input(std::string_view input) try {
  const std::vector<client::Update> updates = client::read_updates(without_other_refs(input), client::Clock::now());
  client::Notice sent("post-receive", {});
  sent.add_field("receipt", input);
  sent.set_updates(updates);
  const Notice received = parse_notice(sent.text(input));
  promise(received.receipt == input && received.objects == input);
  promise(std::ranges::equal(updates, received.updates, {}, &client::Update::ref, &RefUpdate::ref));
} catch (const BadNotice&) {
  return;
}

}  // namespace twinprint
