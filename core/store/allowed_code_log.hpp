#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"
#include "core/model/borrowed_code.hpp"

namespace twinprint {

class Database;

/// The code that staff allowed for everybody, and what they took back. Each has a text of its own, so it holds when the
/// student in whose file it was found is forgotten. A change begins a new epoch. Thread-safe.
class AllowedCodeLog {
 public:
  explicit AllowedCodeLog(std::shared_ptr<Database> database) : m_database(std::move(database)) {}

  /// Records it durably, and returns its number. The same text is not allowed twice: then that is the earlier number.
  std::int64_t add(const AllowedCode& code, std::string_view language, std::string_view text);
  /// Throws Error for a number that is unknown, or was taken back already.
  void take_back(std::int64_t number, const Signature& signature);

  /// Oldest first.
  std::vector<AllowedCode> all() const;
  /// Those that are not taken back.
  std::vector<AllowedCode> current() const;
  /// Their texts, parsed.
  std::vector<Document> documents() const;

 private:
  std::shared_ptr<Database> m_database;
};

}  // namespace twinprint
