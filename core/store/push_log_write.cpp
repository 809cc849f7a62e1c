#include <algorithm>
#include <set>

#include "core/store/columns.hpp"
#include "core/store/push_log.hpp"
#include "core/store/snapshots.hpp"
#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

/// The time of pushes that arrive now. It follows the order of recording, even within a millisecond and across a
/// small correction of the clock, so that the later of two pushes is always checked against the earlier.
Timestamp next_arrival(Connection& connection) {
  constexpr std::chrono::minutes small_correction(1);
  const Timestamp following(std::chrono::milliseconds(connection.number("SELECT last_time FROM progress") + 1));
  const Timestamp clock = now();
  const Timestamp time = following > clock && following - clock < small_correction ? following : clock;
  connection.run("UPDATE progress SET last_time = ?", time);
  return time;
}

/// Records one delivery, inside a transaction.
class Recorder {
 public:
  Recorder(Connection& connection, const Staging& staging, const Delivery& delivery, Timestamp arrival)
      : m_connection(connection),
        m_staging(staging),
        m_delivery(delivery),
        m_push(delivery.push),
        m_time(m_push.origin.received.value_or(arrival)),
        m_author(connection.number("SELECT id FROM authors WHERE name = ? AND standing = ?", m_push.author.name,
                                   word_for(m_push.author.standing))) {}

  RefOutcome record() {
    if (m_author != 0) {
      update_people();
    }
    if (m_push.author.standing != Standing::student && m_delivery.snapshot) {
      const std::int64_t held = m_connection.number(
          "SELECT id FROM pushes WHERE author = ? AND repository = ? AND new_commit = ? AND snapshot = ?", m_author,
          m_push.repository, m_push.origin.commit, find_snapshot(m_connection, *m_delivery.snapshot));
      return held != 0 ? RefOutcome{held} : insert(m_time, !m_delivery.undated);
    }
    const std::optional<KnownPush> known = recognise(m_connection, m_author, m_push, m_time);
    if (!known) {
      return is_worth_keeping() ? insert(m_time, !m_delivery.undated) : RefOutcome{};
    }
    if (reads_otherwise(*known)) {
      return insert(known->time, known->dated);
    }
    update_fate(*known);
    update_time(*known);
    return {known->id};
  }

 private:
  /// Of a push that the store does not know.
  bool is_worth_keeping() {
    if (m_delivery.snapshot) {
      return !m_delivery.only_if_touched ||
             !leaves_untouched(m_connection, m_author, m_delivery, m_delivery.compared_at.value_or(m_time));
    }
    const auto knows_ref = [&] {
      return m_connection.number("SELECT 1 FROM pushes WHERE author = ? AND ref = ?", m_author, m_push.origin.ref) != 0;
    };
    return m_push.origin.commit.empty() && (!m_delivery.only_if_touched || knows_ref());
  }

  /// Whether the same commit is now another version: staff have changed what is read of a push that was refused, or
  /// raised a limit that kept files out.
  bool reads_otherwise(const KnownPush& known) {
    if (!m_delivery.snapshot || find_snapshot(m_connection, *m_delivery.snapshot) == known.snapshot) {
      return false;
    }
    const std::vector<SnapshotFile> stored = read_snapshot(m_connection, known.snapshot).files;
    const std::vector<SnapshotFile>& delivered = m_delivery.snapshot->files;
    return known.fate == Fate::refused ? delivered != stored : delivered.size() > stored.size();
  }

  /// Landing is final, and is believed even of a refused push, which goes in when the hook has stopped waiting.
  void update_fate(const KnownPush& known) {
    const Fate fate = m_push.origin.fate;
    if (!known.went_in() && fate != Fate::pending && fate != known.fate) {
      m_connection.run("UPDATE pushes SET fate = ? WHERE id = ?", word_for(fate), known.id);
      note_change(m_connection);
    }
  }

  /// Of a push that was found, as by a sweep, it is only known that it was there by then. Word that was held up may
  /// know better.
  void update_time(const KnownPush& known) {
    const bool was_found = known.source == PushSource::sweep || !known.dated;
    if (was_found && m_push.source != PushSource::sweep && !m_delivery.undated && m_time < known.time) {
      m_connection.run("UPDATE pushes SET time = ?, dated = 1, way = ?, pusher = ? WHERE id = ?", m_time,
                       word_for(m_push.source), m_push.pusher, known.id);
      begin_epoch(m_connection);
    }
  }

  void update_people() {
    const std::set<std::string> people(m_push.author.people.begin(), m_push.author.people.end());
    if (!std::ranges::equal(people, read_people(m_connection, m_author))) {
      m_connection.run("DELETE FROM people WHERE author = ?", m_author);
      insert_people();
      begin_epoch(m_connection);
    }
  }

  void insert_people() {
    for (const std::string& person : m_push.author.people) {
      m_connection.run("INSERT OR IGNORE INTO people (author, person) VALUES (?, ?)", m_author, person);
    }
  }

  RefOutcome insert(Timestamp time, bool dated) {
    if (m_author == 0) {
      m_author = m_connection.insert("INSERT INTO authors (name, standing) VALUES (?, ?)", m_push.author.name,
                                     word_for(m_push.author.standing));
      insert_people();
    }
    std::optional<std::int64_t> snapshot;
    if (m_delivery.snapshot) {
      snapshot = write_snapshot(m_connection, *m_delivery.snapshot, m_staging);
    }
    note_change(m_connection);
    const Origin& origin = m_push.origin;
    constexpr std::string_view sql = R"sql(
      INSERT INTO pushes (author, way, pusher, repository, ref, old_commit, new_commit, snapshot, time, dated, claimed,
                          fate)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))sql";
    const std::int64_t id = m_connection.insert(sql, m_author, word_for(m_push.source), m_push.pusher,
                                                m_push.repository, origin.ref, m_push.old_commit, origin.commit,
                                                snapshot, time, dated, origin.claimed, word_for(origin.fate));
    return {.push = id, .is_new = true};
  }

  Connection& m_connection;
  const Staging& m_staging;
  const Delivery& m_delivery;
  const PushRecord& m_push;
  Timestamp m_time;
  std::int64_t m_author;  ///< 0 until they have a push.
};

}  // namespace

std::vector<RefOutcome> PushLog::record(std::span<const Delivery> deliveries, const Staging& staging) {
  std::vector<RefOutcome> recorded;
  m_database->write([&](Connection& connection) {
    const Timestamp arrival = next_arrival(connection);
    for (const Delivery& delivery : deliveries) {
      recorded.push_back(Recorder(connection, staging, delivery, arrival).record());
    }
  });
  return recorded;
}

void PushLog::mark_overwritten(std::span<const std::int64_t> pushes) {
  m_database->write([&](Connection& connection) {
    for (const std::int64_t push : pushes) {
      connection.run("UPDATE pushes SET fate = 'overwritten' WHERE id = ? AND fate = 'landed'", push);
    }
    note_change(connection);
  });
}

}  // namespace twinprint
