#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/lang/canonical.hpp"
#include "core/lang/rewrite/names.hpp"

namespace twinprint::rewrite {

/// A statement that has been written.
struct Written {
  enum class Kind : std::uint8_t {
    movable,  ///< An assignment with no other effect.
    fixed,
    barrier,  ///< Fixed, and nothing moves past it: it may jump, or is a definition.
  };

  std::uint32_t first = 0;  ///< Among the canonical tokens.
  std::uint32_t end = 0;
  Kind kind = Kind::fixed;
};

/// Gives independent statements one order. Fixed statements keep theirs, and each movable one sinks to just before
/// the first that needs it; ties go by the statements' shapes. So an inserted statement moves only what it needs.
class StatementSorter {
 public:
  explicit StatementSorter(const Names& names) : m_names(names), m_history(names.variables.size() + 1) {}

  /// Reorders the tokens of statements that follow each other without gaps.
  void sort(std::span<const Written> statements, std::vector<CanonicalToken>& tokens);

 private:
  /// Who in the current list last wrote a variable, and who has read it since.
  struct VariableUses {
    std::uint32_t list = 0;
    std::uint32_t writer = 0;
    std::uint32_t last_reader = 0;  ///< Into m_readers.
  };
  struct Reader {
    std::uint32_t statement = 0;
    std::uint32_t previous = 0;
  };
  struct Statement {
    std::uint64_t shape = 0;
    std::uint32_t next_need = 0;  ///< Into m_needs.
    std::uint32_t end_need = 0;
    bool placed = false;
  };

  void note_needs(const Written& written, std::span<const CanonicalToken> tokens);
  void note_read(VariableId variable);
  void note_write(VariableId variable);
  VariableUses& history_of(VariableId variable);
  void sort_by_shape(std::span<std::uint32_t> statements) const;
  /// Puts a statement next in the order, after all that it needs.
  void place(std::uint32_t statement);
  void place_waiting();

  const Names& m_names;
  std::vector<VariableUses> m_history;  ///< By variable; the last stands for all memory.
  std::uint32_t m_list = 0;
  std::vector<Reader> m_readers;
  std::vector<Statement> m_statements;
  std::vector<std::uint32_t> m_needs;
  std::vector<std::uint32_t> m_waiting;
  std::vector<std::uint32_t> m_path;
  std::vector<std::uint32_t> m_order;
  std::vector<CanonicalToken> m_sorted;
};

}  // namespace twinprint::rewrite
