#include "core/store/snapshots.hpp"

#include "core/store/documents/staging.hpp"
#include "core/store/sqlite/sqlite.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/record.hpp"

namespace twinprint {
namespace {

ContentId snapshot_digest(const Snapshot& snapshot) {
  RecordWriter writer;
  writer.value(std::uint64_t{snapshot.files.size()});
  for (const SnapshotFile& file : snapshot.files) {
    writer.sequence(file.path);
    writer.value(file.key.content);
    writer.sequence(file.key.language);
  }
  for (const Skipped& skipped : snapshot.skipped) {
    writer.sequence(skipped.path);
    writer.sequence(reason_name(skipped.reason));
    writer.sequence(skipped.message);
  }
  return ContentId::of(std::move(writer).finish());
}

void write_documents(Connection& connection, const Snapshot& snapshot, const Staging& staging) {
  for (const SnapshotFile& file : snapshot.files) {
    if (const NewDocument* document = staging.find(file.key)) {
      StoredLibrary::write(connection, *document);
    } else if (connection.number("SELECT 1 FROM contents WHERE id = ?", file.key.content) == 0) {
      throw Error("the text of {} left the store while it was taken in. Try again.", printable(file.path));
    }
  }
}

}  // namespace

std::int64_t write_snapshot(Connection& connection, const Snapshot& snapshot, const Staging& staging) {
  write_documents(connection, snapshot, staging);
  if (const std::int64_t id = find_snapshot(connection, snapshot); id != 0) {
    return id;
  }
  const std::int64_t id = connection.insert("INSERT INTO snapshots (digest) VALUES (?)", snapshot_digest(snapshot));
  for (std::int64_t position = 0; const SnapshotFile& file : snapshot.files) {
    connection.run("INSERT INTO files (snapshot, position, path, content, language) VALUES (?, ?, ?, ?, ?)", id,
                   position++, file.path, file.key.content, file.key.language);
  }
  for (std::int64_t position = 0; const Skipped& skipped : snapshot.skipped) {
    connection.run("INSERT INTO skipped (snapshot, position, path, reason, message) VALUES (?, ?, ?, ?, ?)", id,
                   position++, skipped.path, reason_name(skipped.reason), skipped.message);
  }
  return id;
}

std::int64_t find_snapshot(Connection& connection, const Snapshot& snapshot) {
  return connection.number("SELECT id FROM snapshots WHERE digest = ?", snapshot_digest(snapshot));
}

Snapshot read_snapshot(Connection& connection, std::int64_t id) {
  Snapshot snapshot;
  Rows files = connection.query("SELECT path, content, language FROM files WHERE snapshot = ? ORDER BY position", id);
  while (files.next()) {
    snapshot.files.push_back({files.text(0), {files.content(1), files.text(2)}});
  }
  Rows skipped = connection.query("SELECT path, reason, message FROM skipped WHERE snapshot = ? ORDER BY position", id);
  while (skipped.next()) {
    // A later release may add reasons without a new format, as they only sort the messages.
    const Skipped::Reason reason = reason_named(skipped.bytes(1)).value_or(Skipped::Reason::unreadable);
    snapshot.skipped.push_back({skipped.text(0), reason, skipped.text(2)});
  }
  return snapshot;
}

}  // namespace twinprint
