#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/source/content_id.hpp"
#include "core/source/skipped.hpp"
#include "core/util/clock.hpp"

namespace twinprint {

/// Names a Document: the same bytes read as another language are another document.
struct DocumentKey {
  ContentId content;
  std::string language;

  auto operator<=>(const DocumentKey&) const = default;
};

struct SnapshotFile {
  std::string path;
  DocumentKey key;

  bool operator==(const SnapshotFile&) const = default;
};

/// What became of a push.
enum class Fate : std::uint8_t { landed, pending, refused, overwritten };

/// Where a snapshot came from. All empty for a plain folder.
struct Origin {
  std::int64_t push = 0;  ///< Its number in the store.
  std::string ref;
  std::string commit;
  std::optional<Timestamp> received;  ///< By the server's clock. Only this decides who had code first.
  std::optional<Timestamp> claimed;   ///< The commit's date, which its author wrote.
  Fate fate = Fate::landed;
  std::optional<Timestamp> seen;  ///< Where `received` is unknown, as in a first sweep: it was there by this time.

  bool operator==(const Origin&) const = default;
};

/// One version of a submission.
struct Snapshot {
  std::vector<SnapshotFile> files;  ///< By ascending path.
  std::vector<Skipped> skipped;
  Origin origin;
};

enum class Standing : std::uint8_t {
  student,
  archive,  ///< Matches students, never another archive.
  starter,  ///< Matches nobody, and is taken out of everybody's work.
};

/// The student or team behind a submission. Name and standing together identify it.
struct Author {
  std::string name;
  Standing standing = Standing::student;
  /// Who belongs to it; empty means just `name`. Two authors with a person in common are never paired.
  std::vector<std::string> people;
};

struct HandIn {
  Author author;
  std::shared_ptr<const Snapshot> snapshot;
};

}  // namespace twinprint
