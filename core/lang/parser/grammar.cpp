#include "core/lang/parser/grammar.hpp"

#include <algorithm>

#include <tree_sitter/api.h>

#include "core/util/text.hpp"

namespace twinprint {

Grammar::Grammar(const GrammarSpec& spec)
    : m_language(spec.load()),
      m_has_docstrings(spec.has_docstrings),
      m_symbols(ts_language_symbol_count(m_language)),
      m_slots_by_field(ts_language_field_count(m_language) + 1, Slot::none) {
  for (std::size_t id = 0; id < m_symbols.size(); ++id) {
    const std::string_view name = ts_language_symbol_name(m_language, static_cast<TSSymbol>(id));
    const TSSymbolType type = ts_language_symbol_type(m_language, static_cast<TSSymbol>(id));
    m_symbols[id].named = type == TSSymbolTypeRegular;
    m_symbols[id].spelling = spelling_of(name);
    if (type == TSSymbolTypeAnonymous && std::ranges::all_of(name, is_word_byte)) {
      m_keywords.push_back(name);
    }
  }
  add_table(spec.lexemes);
  add_table(spec.roles);
  add_table(spec.slots);
  for (const auto& [role, names] : spec.reserved_names) {
    for (const std::string_view name : split_words(names)) {
      m_reserved_names.emplace_back(spelling_of(name), role);
    }
  }
  for (const std::string_view name : split_words(spec.import_calls)) {
    m_import_calls.push_back(spelling_of(name));
  }
  for (const std::string_view name : split_words(spec.bare_bodies)) {
    if (const std::uint16_t id = find_symbol(name); id != 0) {
      m_symbols[id].has_bare_body = true;
    } else {
      m_unknown_entries.emplace_back(name);
    }
  }
}

bool Grammar::is_import_call(std::uint32_t callee_spelling) const {
  return std::ranges::find(m_import_calls, callee_spelling) != m_import_calls.end();
}

bool Grammar::is_landmark(const Symbol& parent, std::uint16_t child) {
  return std::ranges::any_of(parent.slot_rules, [&](const SlotRule& rule) {
    return rule.by == SlotRule::By::token_before && rule.key == child;
  });
}

Slot Grammar::slot_of(const Symbol& parent, const ChildKeys& keys) const {
  Slot slot = m_slots_by_field[keys[static_cast<std::size_t>(SlotRule::By::field)]];
  for (const SlotRule& rule : parent.slot_rules) {
    if (keys[static_cast<std::size_t>(rule.by)] == rule.key) {
      slot = rule.slot;
    }
  }
  return slot;
}

Role Grammar::role_of_name(std::uint32_t spelling) const {
  const auto found = std::ranges::find(m_reserved_names, spelling, &std::pair<std::uint32_t, Role>::first);
  return found == m_reserved_names.end() ? Role::name : found->second;
}

template <typename T>
void Grammar::add_table(const Table<T>& table) {
  for (const auto& [value, entries] : table) {
    for (const std::string_view entry : split_words(entries)) {
      if (!add(value, entry)) {
        m_unknown_entries.emplace_back(entry);
      }
    }
  }
}

bool Grammar::add(Lexeme lexeme, std::string_view entry) {
  const std::uint16_t id = find_symbol(entry);
  if (id == 0) {
    return false;
  }
  m_symbols[id].lexeme = lexeme;
  return true;
}

bool Grammar::add(Role role, std::string_view entry) {
  const std::size_t split = entry.find('>');
  const std::uint16_t id = find_symbol(entry.substr(0, split));
  if (id == 0) {
    return false;
  }
  if (split == std::string_view::npos) {
    m_symbols[id].role = role;
    return true;
  }
  const std::uint16_t child = find_symbol(entry.substr(split + 1));
  m_symbols[id].roles_by_child.emplace_back(child, role);
  return child != 0;
}

bool Grammar::add(Slot slot, std::string_view entry) {
  const std::size_t split = entry.find_first_of(".>#@");
  if (split == std::string_view::npos) {
    const std::uint16_t field = find_field(entry);
    m_slots_by_field[field] = field == 0 ? Slot::none : slot;
    return field != 0;
  }
  const std::uint16_t parent = find_symbol(entry.substr(0, split));
  const std::string_view key = entry.substr(split + 1);
  SlotRule rule{.slot = slot};
  if (entry[split] == '#') {
    rule.by = SlotRule::By::index;
    rule.key = static_cast<std::uint16_t>(std::stoul(std::string(key)));
  } else if (entry[split] != '.') {
    rule.by = entry[split] == '>' ? SlotRule::By::symbol : SlotRule::By::token_before;
    rule.key = find_symbol(key);
  } else {
    rule.key = find_field(key);
  }
  if (parent == 0 || (rule.key == 0 && rule.by != SlotRule::By::index)) {
    return false;
  }
  std::vector<SlotRule>& rules = m_symbols[parent].slot_rules;
  rules.insert(std::ranges::upper_bound(rules, rule.by, {}, &SlotRule::by), rule);
  return true;
}

std::uint16_t Grammar::find_symbol(std::string_view name) const {
  const auto find = [&](bool named) {
    return ts_language_symbol_for_name(m_language, name.data(), static_cast<std::uint32_t>(name.size()), named);
  };
  const TSSymbol id = find(true) != 0 ? find(true) : find(false);
  return id < m_symbols.size() ? id : 0;
}

std::uint16_t Grammar::find_field(std::string_view name) const {
  return ts_language_field_id_for_name(m_language, name.data(), static_cast<std::uint32_t>(name.size()));
}

}  // namespace twinprint
