#include "daemon/push/pushed_code.hpp"

#include <array>
#include <utility>

#include "core/check/ref_change.hpp"

namespace twinprint {
namespace {

std::optional<RefChange> read_update(const Repository& repository, const RefUpdate& update,
                                     const ReadOptions& options) try {
  std::optional<RefChange> change =
      update.new_id.empty() ? std::nullopt : read_ref(repository, update.ref, update.new_id, options);
  if (change) {
    change->old_commit = update.old_id;
  }
  return change;
} catch (const Error& error) {
  throw BadNotice("cannot read {}: {}", update.ref, error.what());
}

}  // namespace

Push push_of(const Notice& notice, const Ownership& owner, Fate fate) {
  return {.author = owner.author,
          .pusher = notice.pusher,
          .repository = notice.name.empty() ? notice.repository.string() : notice.name,
          .source = PushSource::hook,
          .fate = fate,
          .received = notice.time};
}

std::shared_ptr<const Repository> open_if_readable(const Notice& notice) try {
  return notice.repository.empty() ? nullptr : std::make_shared<Repository>(Repository::open(notice.repository));
} catch (const Error&) {
  return nullptr;
}

Repository open_pushed_objects(const Notice& notice) try {
  if (!notice.objects.empty()) {
    return Repository::from_sent_objects(notice.objects);
  }
  if (notice.repository.empty()) {
    throw Error("the notice holds no objects, and its repository is on another host.");
  }
  if (notice.quarantine.empty() || notice.event != Notice::Event::pre_receive) {
    return Repository::open(notice.repository);
  }
  return Repository::open(notice.repository, std::array{notice.quarantine});
} catch (const Error& error) {
  throw BadNotice("{}", error.what());
}

void read_pushed_code(const Repository& repository, std::span<const RefUpdate> updates, const Assignment& assignment,
                      Push push, const std::function<void(const Push&)>& take) {
  constexpr std::size_t k_refs_at_once = 100;
  const ReadOptions& options = assignment.read;
  std::uint64_t bytes = 0;
  for (const RefUpdate& update : updates) {
    std::optional<RefChange> change = read_update(repository, update, options);
    if (!change) {
      continue;
    }
    for (const RawFile& file : change->tree.files) {
      bytes += file.bytes.size();
    }
    push.refs.push_back(std::move(*change));
    if (bytes >= options.limits.submission_bytes || push.refs.size() == k_refs_at_once) {
      take(push);
      push.refs.clear();
      bytes = 0;
    }
  }
  if (!push.refs.empty()) {
    take(push);
  }
}

void record_pushed_code(const Repository& repository, std::span<const RefUpdate> updates, const Assignment& assignment,
                        const Push& push, Checker& checker) {
  read_pushed_code(repository, updates, assignment, push,
                   [&](const Push& part) { checker.record(std::span(&part, 1)); });
}

}  // namespace twinprint
