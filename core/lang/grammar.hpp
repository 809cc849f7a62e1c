#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"
#include "core/lang/language.hpp"

namespace twinprint {

/// A language's tables, turned from names into the ids of its grammar. Immutable, and so safe to share.
class Grammar {
 public:
  /// A row of a table that holds only under one kind of parent.
  struct SlotRule {
    enum class By : std::uint8_t { index, symbol, field };
    By by = By::field;
    std::uint16_t key = 0;
    Slot slot = Slot::none;
  };

  struct Symbol {
    Role role = Role::other;
    Lexeme lexeme = Lexeme::by_role;
    bool named = false;
    std::uint32_t spelling = 0;  ///< Of its name, which for a symbol that is not named is its text.
    std::vector<std::pair<std::uint16_t, Role>> roles_by_child;
    std::vector<SlotRule> slot_rules;  ///< By rising rank.
  };

  explicit Grammar(const GrammarSpec& spec);

  const TSLanguage* language() const { return m_language; }
  bool has_docstrings() const { return m_has_docstrings; }
  const Symbol& symbol(std::uint16_t id) const { return id < m_symbols.size() ? m_symbols[id] : m_error; }

  /// The slot of the named child number `index` of a parent.
  Slot slot_of(const Symbol& parent, std::uint16_t child, std::uint16_t field, std::uint32_t index) const;

  /// The grammar's tokens that are words.
  const std::vector<std::string_view>& keywords() const { return m_keywords; }

  /// The entries of the tables that name something that the grammar lacks. They have no effect.
  const std::vector<std::string>& unknown_entries() const { return m_unknown_entries; }

 private:
  // Each is false if the entry names something that the grammar lacks.
  bool add(Lexeme lexeme, std::string_view entry);
  bool add(Role role, std::string_view entry);
  bool add(Slot slot, std::string_view entry);

  template <typename T>
  void add_table(const Table<T>& table);
  /// 0 if there is none. A named symbol wins over a token of the same name.
  std::uint16_t find_symbol(std::string_view name) const;
  std::uint16_t find_field(std::string_view name) const;

  const TSLanguage* m_language;
  bool m_has_docstrings;
  std::vector<Symbol> m_symbols;
  Symbol m_error{.lexeme = Lexeme::unparsed, .named = true};
  std::vector<Slot> m_slots_by_field;
  std::vector<std::string_view> m_keywords;
  std::vector<std::string> m_unknown_entries;
};

}  // namespace twinprint
