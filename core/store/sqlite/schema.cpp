#include "core/store/sqlite/schema.hpp"

#include <array>

#include "core/store/sqlite/sqlite.hpp"
#include "core/util/printable.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

constexpr std::int64_t k_application_id = 0x5477'5072;  // "TwPr"

// Entry N turns format N into format N + 1. A released entry is never edited: add another, and describe it in
// docs/store.md.
constexpr std::array k_migrations{R"sql(
CREATE TABLE progress (epoch INTEGER NOT NULL, revision INTEGER NOT NULL, last_time INTEGER NOT NULL);
INSERT INTO progress VALUES (1, 1, 0);

CREATE TABLE contents (id BLOB NOT NULL PRIMARY KEY, bytes BLOB NOT NULL);

CREATE TABLE snapshots (id INTEGER PRIMARY KEY, digest BLOB NOT NULL UNIQUE);
CREATE TABLE files (
  snapshot INTEGER NOT NULL REFERENCES snapshots ON DELETE CASCADE,
  position INTEGER NOT NULL,
  path TEXT NOT NULL,
  content BLOB NOT NULL,
  language TEXT NOT NULL,
  PRIMARY KEY (snapshot, position)
) WITHOUT ROWID;
CREATE TABLE skipped (
  snapshot INTEGER NOT NULL REFERENCES snapshots ON DELETE CASCADE,
  position INTEGER NOT NULL,
  path TEXT NOT NULL,
  reason TEXT NOT NULL,
  message TEXT NOT NULL,
  PRIMARY KEY (snapshot, position)
) WITHOUT ROWID;

CREATE TABLE authors (id INTEGER PRIMARY KEY, name TEXT NOT NULL, standing TEXT NOT NULL, UNIQUE (name, standing));
CREATE TABLE people (
  author INTEGER NOT NULL REFERENCES authors ON DELETE CASCADE,
  person TEXT NOT NULL,
  PRIMARY KEY (author, person)
) WITHOUT ROWID;

CREATE TABLE pushes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  author INTEGER NOT NULL REFERENCES authors ON DELETE CASCADE,
  way TEXT NOT NULL,
  pusher TEXT NOT NULL,
  repository TEXT NOT NULL,
  ref TEXT NOT NULL,
  old_commit TEXT NOT NULL,
  new_commit TEXT NOT NULL,
  snapshot INTEGER REFERENCES snapshots,
  time INTEGER NOT NULL,
  dated INTEGER NOT NULL,
  claimed INTEGER,
  fate TEXT NOT NULL
);
CREATE INDEX pushes_by_ref ON pushes (author, ref, time);
CREATE INDEX pushes_by_snapshot ON pushes (snapshot);
CREATE INDEX pending_pushes ON pushes (time) WHERE fate = 'pending';

CREATE TABLE answers (
  id INTEGER PRIMARY KEY,
  push INTEGER NOT NULL REFERENCES pushes ON DELETE CASCADE,
  time INTEGER NOT NULL,
  view TEXT NOT NULL
);
CREATE INDEX answers_by_push ON answers (push);

CREATE TABLE decisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  a TEXT NOT NULL,
  b TEXT NOT NULL,
  state TEXT NOT NULL,
  note TEXT NOT NULL,
  reviewer TEXT NOT NULL,
  time INTEGER NOT NULL,
  last_push INTEGER NOT NULL,
  matched_code BLOB NOT NULL
);
CREATE INDEX decisions_by_pair ON decisions (a, b);

CREATE TABLE jobs (
  id INTEGER PRIMARY KEY,
  queue TEXT NOT NULL,
  key TEXT NOT NULL,
  student TEXT NOT NULL,
  revision INTEGER NOT NULL,
  attempts INTEGER NOT NULL,
  due INTEGER NOT NULL,
  done INTEGER NOT NULL,
  progress BLOB NOT NULL,
  payload BLOB NOT NULL,
  UNIQUE (queue, key)
);
CREATE INDEX pending_jobs ON jobs (queue) WHERE done = 0;

CREATE TABLE state (
  topic TEXT NOT NULL,
  key TEXT NOT NULL,
  student TEXT NOT NULL,
  other_student TEXT NOT NULL,
  value BLOB NOT NULL,
  PRIMARY KEY (topic, key)
);

CREATE TABLE derived (
  content BLOB NOT NULL,
  language TEXT NOT NULL,
  scheme TEXT NOT NULL,
  parser TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (content, language, scheme)
);
)sql",
                                  R"sql(
CREATE TABLE grounds (
  push INTEGER NOT NULL REFERENCES pushes ON DELETE CASCADE,
  answer INTEGER REFERENCES answers ON DELETE CASCADE,
  other TEXT NOT NULL,
  score REAL NOT NULL,
  UNIQUE (answer, other)
);
CREATE INDEX grounds_by_push ON grounds (push);
)sql",
                                  R"sql(
ALTER TABLE files ADD COLUMN borrowed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE skipped ADD COLUMN borrowed INTEGER NOT NULL DEFAULT 0;

CREATE TABLE allowed_code (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  language TEXT NOT NULL,
  text BLOB NOT NULL,
  reviewer TEXT NOT NULL,
  note TEXT NOT NULL,
  time INTEGER NOT NULL
);
CREATE TABLE taken_back (
  allowed_code INTEGER PRIMARY KEY REFERENCES allowed_code ON DELETE CASCADE,
  reviewer TEXT NOT NULL,
  note TEXT NOT NULL,
  time INTEGER NOT NULL
);
)sql"};

void apply_migrations(Connection& connection, std::int64_t from) {
  for (std::int64_t format = from; format < store_format(); ++format) {
    connection.script(k_migrations.at(static_cast<std::size_t>(format)));
  }
  connection.script(fmt::format("PRAGMA user_version = {}", store_format()));
}

}  // namespace

std::int64_t store_format() { return std::ssize(k_migrations); }

void create_schema(Connection& connection) {
  connection.script(fmt::format("BEGIN; PRAGMA application_id = {}", k_application_id));
  apply_migrations(connection, 0);
  connection.script("COMMIT");
}

std::int64_t checked_format(Connection& connection) {
  const std::int64_t format = connection.number("PRAGMA user_version");
  if (connection.number("PRAGMA application_id") != k_application_id || format < 1) {
    throw damaged_store(connection.file(), "it is empty, or another program's database");
  }
  if (format > store_format()) {
    throw Error(
        "the store {} has format {}, from a newer twinprint; this one ({}) knows formats up to {}. Upgrade "
        "twinprint.",
        printable(connection.file().string()), format, version(), store_format());
  }
  return format;
}

void migrate(Connection& connection) {
  if (checked_format(connection) < store_format()) {
    connection.script("BEGIN IMMEDIATE");
    // Read again, as another process may have been first.
    apply_migrations(connection, checked_format(connection));
    connection.script("COMMIT");
  }
}

}  // namespace twinprint
