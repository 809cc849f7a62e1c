#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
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

/// Some files as they stood at one time.
struct Snapshot {
  std::vector<SnapshotFile> files;  ///< By ascending path.
  std::vector<Skipped> skipped;
  Origin origin;
  std::vector<SnapshotFile> borrowed;  ///< Of RawTree::borrowed: in no score, and only searched for others' code.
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

/// One snapshot of an author's submission.
struct Version {
  Author author;
  std::shared_ptr<const Snapshot> snapshot;
};

/// The name under which it was first released.
using HandIn = Version;

inline constexpr std::string_view k_archive_prefix = "archive:";
inline constexpr std::string_view k_starter_prefix = "starter:";

/// The name under which reports and commands know an author: a student's own, any other behind its prefix.
inline std::string report_name(const Author& author) {
  if (author.standing == Standing::student) {
    return author.name;
  }
  return std::string(author.standing == Standing::archive ? k_archive_prefix : k_starter_prefix) + author.name;
}

}  // namespace twinprint
