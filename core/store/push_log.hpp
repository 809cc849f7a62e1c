#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/store/delivery.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

class Database;
class Staging;

/// How far a store's pushes have come.
struct StoreMark {
  std::int64_t epoch = 0;     ///< Rises when what was read earlier no longer holds, as after an erasure. Never 0.
  std::int64_t revision = 0;  ///< Rises with any change to the pushes, their fates included.
  std::int64_t last_push = 0;

  bool operator==(const StoreMark&) const = default;
};

struct NewVersions {
  StoreMark mark;
  std::vector<Version> versions;  ///< Oldest first.
};

/// Every push to an assignment, and its starter code and archives. Thread-safe. Write through a Checker.
class PushLog {
 public:
  explicit PushLog(std::shared_ptr<Database> database) : m_database(std::move(database)) {}

  std::optional<PushRecord> find(std::int64_t push) const;
  /// An author's pushes, oldest first.
  std::vector<PushRecord> of(std::string_view name, Standing standing = Standing::student) const;
  /// The last landed push of each ref that a student has not deleted, oldest first. Empty: of every student.
  std::vector<PushRecord> tips(std::string_view student = {}) const;
  /// Those of which nobody has said yet whether they went in, oldest first.
  std::vector<PushRecord> pending() const;
  /// Whether some push of the author has this commit.
  bool holds(const Author& author, std::string_view commit) const;
  /// What the student was told about a push, oldest first. The same answer twice running is kept once.
  std::vector<Answer> answers(std::int64_t push) const;
  WarningsByPair warnings() const;
  /// Everybody who has a push, by name.
  std::vector<Author> authors() const;

  StoreMark mark() const;
  /// The versions that came after `earlier`; all of them if its epoch has passed. With `wanted`, only of those pushes.
  NewVersions since(const StoreMark& earlier, const PushTest& wanted = {}) const;

  /// Adds the pushes that are new, with their documents, and gives the others the fate that is delivered. One that
  /// is unknown and lacks its snapshot is left out. All in one durable transaction.
  std::vector<RefOutcome> record(std::span<const Delivery> deliveries, const Staging& staging);

  /// Says what a warning about a push would rest on. These become the grounds of its next answer, which may be
  /// kept much later or never: the hook must first show it, and may not know them.
  void propose_grounds(std::int64_t push, std::span<const Ground> grounds);
  /// Keeps what a student was told, without waiting for the disk. With `fate`, a push that has not landed becomes
  /// pending or refused.
  void answer(std::int64_t push, const StudentView& view, std::optional<Fate> fate = {});

  /// Of those that landed.
  void mark_overwritten(std::span<const std::int64_t> pushes);

 private:
  std::shared_ptr<Database> m_database;
};

}  // namespace twinprint
