#include "core/store/snapshots.hpp"

#include "core/store/documents/staging.hpp"
#include "core/store/sqlite/sqlite.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/record.hpp"

namespace twinprint {
namespace {

/// Calls `visit(file, is_borrowed)` for each.
void for_each_file(const Snapshot& snapshot, const auto& visit) {
  for (const SnapshotFile& file : snapshot.files) {
    visit(file, false);
  }
  for (const SnapshotFile& file : snapshot.borrowed) {
    visit(file, true);
  }
}

/// Stores hold these, so a snapshot that an earlier format could hold must keep its digest.
ContentId snapshot_digest(const Snapshot& snapshot) {
  RecordWriter writer;
  writer.value(std::uint64_t{snapshot.files.size()});
  for_each_file(snapshot, [&](const SnapshotFile& file, bool /*is_borrowed*/) {
    writer.sequence(file.path);
    writer.value(file.key.content);
    writer.sequence(file.key.language);
  });
  for (const Skipped& skipped : snapshot.skipped) {
    writer.sequence(skipped.path);
    writer.sequence(reason_name(skipped.reason));
    writer.sequence(skipped.message);
    if (skipped.borrowed) {
      writer.value(std::uint8_t{1});
    }
  }
  return ContentId::of(std::move(writer).finish());
}

void write_documents(Connection& connection, const Snapshot& snapshot, const Staging& staging) {
  for_each_file(snapshot, [&](const SnapshotFile& file, bool /*is_borrowed*/) {
    if (const NewDocument* document = staging.find(file.key)) {
      StoredLibrary::write(connection, *document);
    } else if (connection.number("SELECT 1 FROM contents WHERE id = ?", file.key.content) == 0) {
      throw Error("the text of {} left the store while it was taken in. Try again.", printable(file.path));
    }
  });
}

}  // namespace

std::int64_t write_snapshot(Connection& connection, const Snapshot& snapshot, const Staging& staging) {
  write_documents(connection, snapshot, staging);
  if (const std::int64_t id = find_snapshot(connection, snapshot); id != 0) {
    return id;
  }
  const std::int64_t id = connection.insert("INSERT INTO snapshots (digest) VALUES (?)", snapshot_digest(snapshot));
  std::int64_t files = 0;
  for_each_file(snapshot, [&](const SnapshotFile& file, bool is_borrowed) {
    connection.run(
        "INSERT INTO files (snapshot, position, path, content, language, borrowed) VALUES (?, ?, ?, ?, ?, ?)", id,
        files++, file.path, file.key.content, file.key.language, is_borrowed);
  });
  for (std::int64_t position = 0; const Skipped& skipped : snapshot.skipped) {
    connection.run(
        "INSERT INTO skipped (snapshot, position, path, reason, message, borrowed) VALUES (?, ?, ?, ?, ?, ?)", id,
        position++, skipped.path, reason_name(skipped.reason), skipped.message, skipped.borrowed);
  }
  return id;
}

std::int64_t find_snapshot(Connection& connection, const Snapshot& snapshot) {
  return connection.number("SELECT id FROM snapshots WHERE digest = ?", snapshot_digest(snapshot));
}

Snapshot read_snapshot(Connection& connection, std::int64_t id) {
  Snapshot snapshot;
  Rows files =
      connection.query("SELECT path, content, language, borrowed FROM files WHERE snapshot = ? ORDER BY position", id);
  while (files.next()) {
    (files.integer(3) != 0 ? snapshot.borrowed : snapshot.files)
        .push_back({files.text(0), {files.content(1), files.text(2)}});
  }
  Rows skipped =
      connection.query("SELECT path, reason, message, borrowed FROM skipped WHERE snapshot = ? ORDER BY position", id);
  while (skipped.next()) {
    // A later release may add reasons without a new format, as they only sort the messages.
    const Skipped::Reason reason = reason_named(skipped.bytes(1)).value_or(Skipped::Reason::unreadable);
    snapshot.skipped.push_back({skipped.text(0), reason, skipped.text(2), skipped.integer(3) != 0});
  }
  return snapshot;
}

}  // namespace twinprint
