#include "core/store/delivery.hpp"

#include "core/store/words.hpp"

namespace twinprint {
namespace {

std::optional<KnownPush> last_with_commit(Connection& connection, std::int64_t author, const Origin& origin) {
  Rows rows = connection.query(R"sql(
    SELECT id, snapshot, time, dated, fate, way FROM pushes WHERE author = ? AND ref = ? AND new_commit = ?
    ORDER BY time DESC, id DESC LIMIT 1)sql",
                               author, origin.ref, origin.commit);
  if (!rows.next()) {
    return std::nullopt;
  }
  return KnownPush{rows.integer(0),      rows.integer(1),  rows.time(2),
                   rows.integer(3) != 0, fate_in(rows, 4), way_in(rows, 5)};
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

}  // namespace

std::optional<KnownPush> recognise(Connection& connection, std::int64_t author, const PushRecord& push,
                                   Timestamp time) {
  const std::optional<KnownPush> known = last_with_commit(connection, author, push.origin);
  if (!known) {
    return std::nullopt;
  }
  const std::optional<std::string> moved_to = landed_since(connection, author, push.origin.ref, *known, time);
  if (!moved_to) {
    return known;
  }
  // The hook and the sweep see the ref as it is at `time`. A job can be run again and a webhook sent again long after,
  // so those count only when they say that they start from where the ref had got to.
  const bool sees_the_ref = push.way == Way::hook || push.way == Way::sweep;
  const bool goes_back = sees_the_ref || (push.way == Way::webhook && push.old_commit == *moved_to);
  return goes_back ? std::nullopt : known;
}

}  // namespace twinprint
