#include "core/lang/rewrite/names.hpp"

#include <algorithm>

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>

#include "core/util/text.hpp"

namespace twinprint::rewrite {
namespace {

class Resolver {
 public:
  Resolver(const Syntax& syntax, Names& names)
      : m_syntax(syntax), m_names(names), m_mentions(classify_mentions(syntax)) {}

  void resolve() {
    for (TokenId token = 0; token < m_syntax.token_count(); ++token) {
      if (m_syntax.kind(token) == TokenKind::name && !m_mentions[m_syntax.owner(token)].in_import) {
        resolve_name(token);
      } else if (m_syntax.kind(token) == TokenKind::string) {
        pin_names_in(text_of(token), token);
      }
    }
    pin_names_in_markup();
    for (VariableId variable = 0; variable < m_entries.size(); ++variable) {
      // A mention that found no declaration may mean a local that is declared later, or in a macro's caller.
      const Entry& shared = m_entries[m_entries[variable].shared];
      const bool is_loose = shared.last_mention != k_none && !m_names.variables[shared.shared].declared;
      m_names.variables[variable].pinned |= is_loose || !m_names.variables[variable].declared;
    }
    for (TokenId token = 0; token < m_syntax.token_count(); ++token) {
      if (const VariableId variable = m_names.variable_of[token]; variable != k_none) {
        m_names.external[token] =
            !m_names.variables[variable].declared && (!m_entries[variable].bound_later || m_syntax.is_member(token));
      }
    }
  }

 private:
  struct Entry {
    VariableId shared = 0;     ///< The variable of this spelling that is not local.
    VariableId next = k_none;  ///< The innermost local of this spelling; from a local, the one that it hides.
    NodeId scope = 0;
    TokenId in_force = 0;  ///< In its own initial value, a name means the variable that it hides.
    TokenId last_mention = k_none;
    bool bound_later = false;  ///< As `x` is in `[x for x in items]`.
  };

  void resolve_name(TokenId token) {
    const NodeId node = m_syntax.owner(token);
    const Mention& mention = m_mentions[node];
    const auto [found, is_new] = m_shared.try_emplace(key_of(m_syntax.spelling(token), token), m_entries.size());
    const VariableId shared = found->second;
    if (is_new) {
      add_variable({}, {.shared = shared});
    }
    const bool lent = is_one_of(m_syntax.spelling(token - 1), "&"_sp, ">>"_sp, "out"_sp, "ref"_sp, "mut"_sp);
    const Access access = lent && mention.access == Access::read ? Access::lent : mention.access;
    m_names.access_of[token] = access;

    VariableId variable = shared;
    if (m_syntax.is_member(token)) {
      const bool own_field =
          access == Access::assigned && is_one_of(m_syntax.spelling(token - 2), "self"_sp, "this"_sp, "$this"_sp);
      m_names.variables[shared].declared |= own_field || access == Access::declared;
    } else if (has_field_sigil(token)) {
      m_names.variables[shared].declared = true;
      m_names.variables[shared].pinned = true;
    } else if (access == Access::declared || (access == Access::assigned && starts_variable(shared, token, mention))) {
      variable = declare(shared, token, mention);
    } else {
      variable = look_up(shared, token);
      m_entries[variable].last_mention = token;
      m_names.variables[variable].declared |= access == Access::assigned && grammar_at(token).assignment_makes_globals;
    }
    m_names.variable_of[token] = variable;
  }

  /// Whether an assignment declares. After `global x` or another mention in the function, it does not.
  bool starts_variable(VariableId shared, TokenId token, const Mention& mention) {
    const GrammarSpec& grammar = grammar_at(token);
    if (!grammar.assignment_declares ||
        (grammar.closures_share_variables && m_syntax.role(mention.scope) == Role::closure &&
         m_names.variables[look_up(shared, token)].declared)) {
      return false;
    }
    const TokenId start = m_syntax[mention.scope].first_token;
    const TokenId last = m_entries[look_up(shared, token)].last_mention;
    return last == k_none || last < start || !is_local_scope(mention.scope);
  }

  VariableId declare(VariableId shared, TokenId token, const Mention& mention) {
    const Role declarer = m_syntax.role(mention.declarer);
    const bool names_definition = is_definition(declarer) && !mention.in_pattern;
    const bool is_plain = mention.declarer == k_none || is_one_of(declarer, Role::declaration, Role::declarator);
    VariableId variable = shared;
    if (!names_definition && !is_label(token, mention.declarer) && is_local_scope(mention.scope)) {
      variable = look_up(shared, token);
      // A pattern's names are given a wider scope than they have, in which the name may still mean what it did.
      m_names.variables[variable].pinned |= mention.declarer != k_none && declarer == Role::other;
      if (!grammar_at(token).assignment_declares || variable == shared || m_entries[variable].scope != mention.scope) {
        const TokenId in_force = is_plain && mention.declarer != k_none ? m_syntax[mention.declarer].end_token : token;
        variable = add_variable(
            {.local = true},
            {.shared = shared, .next = m_entries[shared].next, .scope = mention.scope, .in_force = in_force});
        m_entries[shared].next = variable;
      }
      m_entries[variable].last_mention = token;
    }
    const bool is_reference = is_one_of(m_syntax.spelling(token - 1), "&"_sp, "&&"_sp);
    m_names.variables[variable].declared = true;
    m_names.variables[variable].pinned |= !is_plain || mention.in_pattern || is_reference;
    m_entries[shared].bound_later |= declarer != Role::parameter && !is_plain;
    return variable;
  }

  /// The key of an object's entry, or the name of an argument.
  bool is_label(TokenId token, NodeId declarer) const {
    return declarer != k_none && m_syntax.role(declarer) == Role::other && m_syntax[declarer].first_token == token &&
           is_one_of(m_syntax.spelling(token + 1), ":"_sp, "="_sp) && m_syntax.child(declarer, Slot::value) != k_none;
  }

  VariableId look_up(VariableId shared, TokenId token) {
    VariableId& innermost = m_entries[shared].next;
    while (innermost != k_none && !in_scope(innermost, token)) {
      innermost = m_entries[innermost].next;
    }
    if (innermost == k_none) {
      return shared;
    }
    const VariableId hidden = m_entries[innermost].next;
    const bool means_hidden = token < m_entries[innermost].in_force && hidden != k_none && in_scope(hidden, token);
    return means_hidden ? hidden : innermost;
  }

  /// Format strings such as "{total}" and "$total" read variables that the tree does not show.
  void pin_names_in(std::string_view text, TokenId token) {
    for (std::size_t mark = 0; mark < text.size(); ++mark) {
      if (text[mark] == '{' || text[mark] == '$') {
        const std::string_view rest = text.substr(mark + 1);
        const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, is_word_byte));
        if (const auto found = m_shared.find(key_of(spelling_of(word), token)); found != m_shared.end()) {
          m_names.variables[look_up(found->second, token)].pinned = true;
        }
      }
    }
  }

  void pin_names_in_markup() {
    boost::unordered_flat_set<std::uint32_t> words;
    for (TokenId token = 0; token < m_syntax.token_count(); ++token) {
      for (std::string_view rest = grammar_at(token).is_markup ? text_of(token) : ""; !rest.empty();) {
        const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, is_word_byte));
        words.insert(spelling_of(word));
        rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
      }
    }
    for (const auto& [key, shared] : m_shared) {
      if (words.contains(static_cast<std::uint32_t>(key))) {
        m_names.variables[shared].pinned = true;
        m_names.variables[shared].in_markup = true;
      }
    }
  }

  /// Each language in a document has names of its own.
  std::uint64_t key_of(std::uint32_t spelling, TokenId place) const {
    return std::uint64_t{m_syntax.language(m_syntax.owner(place))} << 32U | spelling;
  }
  const GrammarSpec& grammar_at(TokenId token) const { return m_syntax.grammar(m_syntax.owner(token)); }
  std::string_view text_of(TokenId token) const {
    return m_syntax.document().text_of(m_syntax.document().tokens[token]);
  }
  bool has_field_sigil(TokenId token) const {
    return grammar_at(token).field_sigils.find(text_of(token).front()) != std::string_view::npos;
  }
  bool in_scope(VariableId local, TokenId token) const { return token < m_syntax[m_entries[local].scope].end_token; }
  bool is_local_scope(NodeId scope) const { return scope != 0 && m_syntax.role(scope) != Role::type_definition; }

  VariableId add_variable(const Variable& variable, const Entry& entry) {
    m_names.variables.push_back(variable);
    m_entries.push_back(entry);
    return static_cast<VariableId>(m_entries.size() - 1);
  }

  const Syntax& m_syntax;
  Names& m_names;
  std::vector<Mention> m_mentions;
  std::vector<Entry> m_entries;                                   ///< By variable.
  boost::unordered_flat_map<std::uint64_t, VariableId> m_shared;  ///< By key_of().
};

}  // namespace

Names::Names(const Syntax& syntax)
    : variable_of(syntax.token_count(), k_none), access_of(syntax.token_count()), external(syntax.token_count()) {
  Resolver(syntax, *this).resolve();
}

TokenId declared_name(const Syntax& syntax, NodeId node) {
  for (NodeId next = node; next != k_none; next = syntax.inner(syntax.child(node, Slot::name))) {
    node = next;
  }
  node = syntax.inner(node);
  if (node == k_none || syntax[node].first_token == syntax[node].end_token) {
    return k_none;
  }
  const TokenId last = syntax[node].end_token - 1;
  const bool is_qualified = syntax.kind(last) == TokenKind::name && syntax.spelling(last - 1) == "::"_sp;
  return is_qualified ? last : syntax.name_of(node);
}

}  // namespace twinprint::rewrite
