#pragma once

#include <array>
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
    enum class By : std::uint8_t { index, symbol, token_before, field };
    By by = By::field;
    std::uint16_t key = 0;
    Slot slot = Slot::none;
  };

  /// What a child is known by, in the order of SlotRule::By.
  using ChildKeys = std::array<std::uint32_t, 4>;

  struct Symbol {
    Role role = Role::other;
    Lexeme lexeme = Lexeme::by_role;
    bool named = false;
    bool has_bare_body = false;
    std::uint32_t spelling = 0;  ///< Of its name, which for a symbol that is not named is its text.
    std::vector<std::pair<std::uint16_t, Role>> roles_by_child;
    std::vector<SlotRule> slot_rules;  ///< By rising rank.
  };

  explicit Grammar(const GrammarSpec& spec);

  const TSLanguage* language() const { return m_language; }
  bool has_docstrings() const { return m_has_docstrings; }
  const Symbol& symbol(std::uint16_t id) const { return id < m_symbols.size() ? m_symbols[id] : m_error; }

  /// Whether a rule of the parent applies to what follows this child.
  static bool is_landmark(const Symbol& parent, std::uint16_t child);
  Slot slot_of(const Symbol& parent, const ChildKeys& keys) const;

  /// The role of a name that is really a keyword; else Role::name.
  Role role_of_name(std::uint32_t spelling) const;

  bool is_import_call(std::uint32_t callee_spelling) const;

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
  std::vector<std::pair<std::uint32_t, Role>> m_reserved_names;  ///< By spelling.
  std::vector<std::uint32_t> m_import_calls;
  std::vector<std::string_view> m_keywords;
  std::vector<std::string> m_unknown_entries;
};

}  // namespace twinprint
