#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "core/lang/document.hpp"
#include "core/lang/embedded.hpp"
#include "core/lang/language.hpp"

namespace twinprint::rewrite {

using NodeId = std::uint32_t;
using TokenId = std::uint32_t;

/// No node, token or variable.
inline constexpr std::uint32_t k_none = std::numeric_limits<std::uint32_t>::max();

/// The spelling of a token: `"while"_sp`.
consteval std::uint32_t operator""_sp(const char* text, std::size_t size) { return spelling_of({text, size}); }

template <typename T, typename... Choices>
constexpr bool is_one_of(T value, Choices... choices) {
  return ((value == choices) || ...);
}

/// Ways to move about a document's tree. The document must have nodes, and outlive this.
/// Whatever takes a node or a token also takes k_none, unless it returns a reference.
class Syntax {
 public:
  explicit Syntax(const Document& document);

  const Document& document() const { return m_document; }
  /// The place of a node's language in all_languages().
  std::uint8_t language(NodeId node) const { return m_node_languages[node]; }
  const GrammarSpec& grammar(NodeId node) const { return m_languages[language(node)].grammar; }
  NodeId size() const { return static_cast<NodeId>(m_links.size()); }
  TokenId token_count() const { return static_cast<TokenId>(m_owners.size()); }
  const Node& operator[](NodeId node) const { return m_document.nodes[node]; }

  Role role(NodeId node) const { return node == k_none ? Role::other : (*this)[node].role; }
  NodeId parent(NodeId node) const { return node == k_none ? k_none : m_links[node].parent; }
  /// Whether it is the root of the document or of a part embedded in it.
  bool is_root(NodeId node) const { return node == 0 || (node != k_none && is_embedded_root((*this)[node])); }
  std::span<const NodeId> children(NodeId node) const;
  /// The first in that slot.
  NodeId child(NodeId node, Slot slot) const;
  /// What is left without parentheses and nodes that only wrap another.
  NodeId inner(NodeId node) const { return node == k_none ? k_none : m_links[node].inner; }
  /// The nearest node, from this one up, that runs as a whole or not at all: a block, a branch, a loop's test.
  NodeId region(NodeId node) const { return m_links[node].region; }
  /// The nearest function, closure or type above it, or the root.
  NodeId definition_around(NodeId node) const { return m_links[node].definition; }
  /// Whether it stands where a statement does, so that its value is not used.
  bool is_statement(NodeId node) const { return m_links[node].is_statement; }
  /// Whether it is a statement that only holds others: a block, an `else` clause, `a, b` and the like.
  bool is_group(NodeId node) const;
  /// Whether it is a literal without code inside, or a negative number.
  bool is_literal(NodeId node) const;
  /// Whether a condition follows `unless` or `until`.
  bool is_inverted(NodeId condition) const;
  /// The one token of an operation that belongs to no operand, or k_none if there are more or none.
  TokenId operator_of(NodeId node) const;
  /// The token of a name, or of the member in a member access.
  TokenId name_of(NodeId node) const;

  /// The innermost node that holds a token.
  NodeId owner(TokenId token) const { return m_owners[token]; }
  /// 0 outside the document.
  std::uint32_t spelling(TokenId token) const { return token < token_count() ? m_document.tokens[token].spelling : 0; }
  TokenKind kind(TokenId token) const {
    return token < token_count() ? m_document.tokens[token].kind : TokenKind::symbol;
  }
  /// Whether a name follows `.`, `->` or the like.
  bool is_member(TokenId token) const;

 private:
  struct Links {
    NodeId parent = k_none;
    NodeId inner = 0;
    NodeId region = 0;
    NodeId definition = 0;
    std::uint32_t first_child = 0;  ///< Into m_children.
    std::uint32_t child_count = 0;
    bool is_statement = false;
  };

  /// Also gives the node the tokens that lie in none of its children.
  void link_children(NodeId node);
  /// Works out the links that follow from those of the parent.
  void inherit(NodeId node);

  const Document& m_document;
  const std::vector<Language>& m_languages = all_languages();
  std::vector<std::uint8_t> m_node_languages;
  std::vector<Links> m_links;
  std::vector<NodeId> m_children;
  std::vector<NodeId> m_owners;
};

}  // namespace twinprint::rewrite
