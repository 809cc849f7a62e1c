#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/store/allowed_code_log.hpp"
#include "core/store/decision_log.hpp"
#include "core/store/documents/stored_library.hpp"
#include "core/store/push_log.hpp"
#include "core/store/queue.hpp"
#include "core/store/state.hpp"

namespace twinprint {

/// All that is kept of one assignment, in one SQLite file; docs/store.md describes it. Thread-safe, and any number of
/// processes may have the file open. A call that finds the store damaged, read-only or full throws Error and changes
/// nothing. The parts that it hands out are cheap, and keep the file open.
class Store {
 public:
  enum class Opening : std::uint8_t { create, existing };

  /// A new file, and its folder, are private to this user. An older format is brought up to date.
  /// Throws Error for a newer format, and for a file that is no store.
  explicit Store(const std::filesystem::path& file, Opening opening = Opening::create);

  const std::filesystem::path& file() const;

  PushLog pushes() const { return PushLog(m_database); }
  DecisionLog decisions() const { return DecisionLog(m_database); }
  AllowedCodeLog allowed_code() const { return AllowedCodeLog(m_database); }
  Queue queue(std::string name) const { return {m_database, std::move(name)}; }
  State state(std::string topic) const { return {m_database, std::move(topic)}; }
  const std::shared_ptr<StoredLibrary>& library() const { return m_library; }

  /// What is wrong with the file or its facts, each with its remedy; empty when it is sound. Reads all of it.
  std::vector<std::string> check_integrity() const;

  /// Writes a consistent, private copy while others go on using the store. Throws Error if `copy` exists.
  void back_up(const std::filesystem::path& copy) const;

  /// Removes a student or team, with their archived work, and leaves no trace of them in the file or its log. Also
  /// takes "starter:NAME", "archive:NAME" and, for all archives under a folder, "archive:FOLDER/".
  Erased forget(std::string_view student) const;
  /// Empties the store in the same way. The file stays, as a daemon may have it open.
  Erased forget_everything() const;
  /// What those two would remove.
  Erased preview_forget(std::string_view student) const;
  Erased preview_forget_everything() const;

 private:
  std::shared_ptr<Database> m_database;
  std::shared_ptr<StoredLibrary> m_library;
};

}  // namespace twinprint
