#include "core/check/deliveries.hpp"

#include <algorithm>

#include "core/git/ref_names.hpp"
#include "core/intake/take_in.hpp"
#include "core/source/names.hpp"
#include "core/source/path_filter.hpp"
#include "core/store/documents/staging.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// One ref of one push.
struct PushedRef {
  const Push* push;
  const RefChange* change;
  RefOutcome* outcome;
};

std::string id_or_empty(const std::string& id) { return id.find_first_not_of('0') == std::string::npos ? "" : id; }

bool is_main_branch(const PushedRef& pushed) { return is_usual_main_branch(pushed.change->ref); }

std::vector<PushedRef> refs_to_record(const Rules& rules, std::span<const Push> pushes,
                                      std::vector<Outcome>& outcomes) {
  std::vector<PushedRef> refs;
  for (std::size_t i = 0; i < pushes.size(); ++i) {
    const Push& push = pushes[i];
    outcomes[i].refs.resize(push.refs.size());
    if (rules.leaves_out(push.author)) {
      continue;
    }
    for (std::size_t j = 0; j < push.refs.size(); ++j) {
      refs.push_back({&push, &push.refs[j], &outcomes[i].refs[j]});
    }
    // The last to be recorded is the student's latest version. A sweep knows the default branch, and has it last.
    if (push.source != PushSource::sweep) {
      std::stable_partition(refs.end() - std::ssize(push.refs), refs.end(), std::not_fn(is_main_branch));
    }
  }
  return refs;
}

Delivery delivery_of(const Push& push, const RefChange& change) {
  return {.push = {.author = push.author,
                   .pusher = push.pusher,
                   .repository = push.repository,
                   .old_commit = id_or_empty(change.old_commit),
                   .source = push.source,
                   .origin = {.ref = change.ref,
                              .commit = id_or_empty(change.commit),
                              .received = push.received,
                              .claimed = change.claimed,
                              .fate = push.fate}},
          .undated = push.undated || push.source == PushSource::setup};
}

/// Starter code and archives in plain folders have neither ref nor commit.
bool is_deletion(const Origin& origin) { return origin.commit.empty() && !origin.ref.empty(); }

/// What `only` leaves out of a shared repository is another assignment's, even if it is borrowed or cannot be read.
Snapshot own_part_of(Snapshot snapshot, const Rules& rules) {
  if (rules.is_part_of_repositories && !rules.read.only.empty()) {
    const std::vector<Pattern> only(rules.read.only.begin(), rules.read.only.end());
    const auto is_anothers = [&](const auto& item) {
      const auto misses = [&](const Pattern& pattern) {
        return pattern.fit(path_parts(item.path)) == Pattern::Fit::none;
      };
      return !item.path.empty() && std::ranges::all_of(only, misses);
    };
    std::erase_if(snapshot.skipped, is_anothers);
    std::erase_if(snapshot.borrowed, is_anothers);
  }
  return snapshot;
}

void mark_what_was_overwritten(const Store& store, const PushedRef& pushed) {
  const auto& [push, change, outcome] = pushed;
  if (!change->still_reaches || push->fate != Fate::landed || outcome->push == 0) {
    return;
  }
  std::vector<std::int64_t> overwritten;
  for (const PushRecord& earlier : store.pushes().of(push->author.name, push->author.standing)) {
    const Origin& origin = earlier.origin;
    if (origin.push == outcome->push) {
      break;
    }
    if (origin.ref == change->ref && origin.fate == Fate::landed && !is_deletion(origin) &&
        !change->still_reaches(origin.commit)) {
      overwritten.push_back(origin.push);
    }
  }
  if (!overwritten.empty()) {
    store.pushes().mark_overwritten(overwritten);
  }
}

}  // namespace

std::vector<Outcome> deliver(const Store& store, const Rules& rules, std::span<const Push> pushes, TreeHandling trees) {
  std::vector<Outcome> outcomes(pushes.size());
  const std::vector<PushedRef> refs = refs_to_record(rules, pushes, outcomes);
  if (refs.empty()) {
    return outcomes;
  }

  Staging staging(store.library());
  Intake intake(rules.read, staging);
  std::vector<Delivery> deliveries(refs.size());
  parallel_for(refs.size(), [&](std::size_t i) {
    deliveries[i] = delivery_of(*refs[i].push, *refs[i].change);
    deliveries[i].only_if_touched = rules.is_part_of_repositories;
    deliveries[i].compared_at = refs[i].change->deadline;
    if (trees == TreeHandling::taken_in && !is_deletion(deliveries[i].push.origin)) {
      deliveries[i].snapshot = own_part_of(intake.take_in(refs[i].change->tree), rules);
    }
  });

  const std::vector<RefOutcome> recorded = store.pushes().record(deliveries, staging);
  for (std::size_t i = 0; i < refs.size(); ++i) {
    *refs[i].outcome = recorded[i];
    mark_what_was_overwritten(store, refs[i]);
  }
  return outcomes;
}

}  // namespace twinprint
