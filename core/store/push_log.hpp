#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "core/store/facts.hpp"
#include "core/store/stored_library.hpp"

namespace twinprint {

/// Every push to an assignment, and its starter code and archives. Thread-safe. Write through a Checker.
class PushLog {
 public:
  PushLog(std::shared_ptr<Database> database, std::shared_ptr<StoredLibrary> library);

  std::optional<PushRecord> find(std::int64_t push) const;
  /// An author's pushes, oldest first.
  std::vector<PushRecord> of(std::string_view name, Standing standing = Standing::student) const;
  /// The last landed push of each ref that a student has not deleted, oldest first. Empty: of every student.
  std::vector<PushRecord> tips(std::string_view student = {}) const;
  /// Whether some push of the author has this commit.
  bool holds(const Author& author, std::string_view commit) const;
  /// What the student was told about a push, oldest first. The same answer twice running is kept once.
  std::vector<Answer> answers(std::int64_t push) const;
  /// Everybody who has a push, by name.
  std::vector<Author> authors() const;

 private:
  std::shared_ptr<Database> m_database;
  std::shared_ptr<StoredLibrary> m_library;
};

}  // namespace twinprint
