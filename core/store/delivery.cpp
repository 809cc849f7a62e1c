#include "core/store/delivery.hpp"

#include <algorithm>
#include <tuple>

#include "core/git/ref_names.hpp"
#include "core/store/columns.hpp"
#include "core/store/snapshots.hpp"

namespace twinprint {
namespace {

/// The nearest in time of the ref's pushes with this commit, among those up to `time` or among those after it.
std::optional<KnownPush> nearest_with_commit(Connection& connection, std::int64_t author, const Origin& origin,
                                             Timestamp time, bool after) {
  Rows rows = connection.query(R"sql(
    SELECT id, snapshot, time, dated, fate, way FROM pushes
    WHERE author = ?1 AND ref = ?2 AND new_commit = ?3 AND (time > ?4) = ?5
    ORDER BY abs(time - ?4), id DESC LIMIT 1)sql",
                               author, origin.ref, origin.commit, time, after);
  if (!rows.next()) {
    return std::nullopt;
  }
  return KnownPush{rows.integer(0),      rows.integer(1),  rows.time(2),
                   rows.integer(3) != 0, fate_in(rows, 4), source_in(rows, 5)};
}

/// The commit of the last push to the ref that landed after `known`, up to `time`.
std::optional<std::string> landed_since(Connection& connection, std::int64_t author, std::string_view ref,
                                        const KnownPush& known, Timestamp time) {
  Rows rows = connection.query(R"sql(
    SELECT new_commit FROM pushes
    WHERE author = ? AND ref = ? AND (time, id) > (?, ?) AND time <= ? AND fate IN ('landed', 'overwritten')
    ORDER BY time DESC, id DESC LIMIT 1)sql",
                               author, ref, known.time, known.id, time);
  return rows.next() ? std::optional(rows.text(0)) : std::nullopt;
}

/// The hook and the sweep see the ref as it is at their time. A job can be run again and a webhook sent again long
/// after, so those count only when they say that they start from where the ref had got to.
bool goes_back_from(std::string_view commit, const PushRecord& push) {
  return push.source == PushSource::hook || push.source == PushSource::sweep ||
         (push.source == PushSource::webhook && push.old_commit == commit);
}

/// Without what patterns leave out, and without the remark that there is no work.
auto work_in(Snapshot snapshot) {
  std::erase_if(snapshot.skipped, [](const Skipped& item) {
    return !item.borrowed &&
           (item.reason == Skipped::Reason::excluded || (item.path.empty() && item.reason == Skipped::Reason::empty));
  });
  return std::tuple(std::move(snapshot.files), std::move(snapshot.borrowed), std::move(snapshot.skipped));
}

}  // namespace

std::optional<KnownPush> recognise(Connection& connection, std::int64_t author, const PushRecord& push,
                                   Timestamp time) {
  const std::optional<KnownPush> earlier = nearest_with_commit(connection, author, push.origin, time, false);
  if (earlier) {
    const std::optional<std::string> moved_to = landed_since(connection, author, push.origin.ref, *earlier, time);
    if (!moved_to || !goes_back_from(*moved_to, push)) {
      return earlier;
    }
  }
  // Word that was held up tells of a push that another way in has noticed meanwhile.
  return nearest_with_commit(connection, author, push.origin, time, true);
}

bool leaves_untouched(Connection& connection, std::int64_t author, const Delivery& delivery, Timestamp time) {
  const Origin& origin = delivery.push.origin;
  // A pull request gets the answer that its branch got.
  if (!is_branch_or_tag(origin.ref) && origin.ref != k_deadline_ref &&
      connection.number("SELECT 1 FROM pushes WHERE author = ? AND new_commit = ?", author, origin.commit) != 0) {
    return false;
  }
  constexpr std::string_view landed = "FROM pushes WHERE author = ?1 AND time <= ?2 AND fate = 'landed'";
  const auto work = work_in(delivery.snapshot.value());
  if (const std::int64_t before =
          connection.number(fmt::format("SELECT snapshot {} AND ref = ?3 ORDER BY time DESC, id DESC LIMIT 1", landed),
                            author, time, origin.ref)) {
    return work == work_in(read_snapshot(connection, before));
  }
  // Work that is merged into the main branch must be known there, as its own branch may be deleted.
  return work == work_in({}) ||
         (!is_usual_main_branch(origin.ref) &&
          connection.number(fmt::format("SELECT 1 {} AND ref <> ?3 AND snapshot = ?4", landed), author, time,
                            k_deadline_ref, find_snapshot(connection, *delivery.snapshot)) != 0);
}

}  // namespace twinprint
