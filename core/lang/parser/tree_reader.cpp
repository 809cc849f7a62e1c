#include "core/lang/parser/tree_reader.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <tree_sitter/api.h>

#include "core/util/c_handle.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

class TreeReader {
 public:
  TreeReader(std::string_view text, const Grammar& grammar, const Lexer& lexer, Document& document)
      : m_text(text), m_grammar(grammar), m_lexer(lexer), m_document(document) {}

  bool read(TSTreeCursor& cursor, std::uint64_t max_depth) {
    for (;;) {
      if (enter(cursor)) {
        if (m_open.size() > max_depth) {
          return false;
        }
        continue;
      }
      while (!ts_tree_cursor_goto_next_sibling(&cursor)) {
        if (!ts_tree_cursor_goto_parent(&cursor)) {
          return true;
        }
        leave();
      }
    }
  }

  std::vector<Hole>& holes() { return m_holes; }

 private:
  /// A node whose children are being read.
  struct Open {
    const Grammar::Symbol* symbol = nullptr;
    std::uint32_t index = 0;  ///< Among the document's nodes, if it is named.
    std::uint32_t end = 0;
    std::uint32_t named_children = 0;
    std::uint32_t body = 0;      ///< The block that is gathering its children, if its body is bare.
    TSSymbol landmark = 0;       ///< A token that a slot rule names, if no named child has come since.
    bool inside_string = false;  ///< The node itself, as opposed to its children.
  };

  /// Takes in the cursor's node. True if the cursor moved to its first child; else the node is done.
  bool enter(TSTreeCursor& cursor) {
    const TSNode node = ts_tree_cursor_current_node(&cursor);
    const TSSymbol id = ts_node_symbol(node);
    const Grammar::Symbol& symbol = m_grammar.symbol(id);
    const bool is_root = m_open.empty();
    const std::uint32_t begin = is_root ? 0 : std::clamp(ts_node_start_byte(node), m_done, text_size());
    const std::uint32_t end = is_root ? text_size() : std::clamp(ts_node_end_byte(node), begin, text_size());
    if (symbol.role == Role::comment || symbol.lexeme == Lexeme::blank) {
      skip(symbol, begin, end);
      return false;
    }
    const bool inside_string = m_in_string;
    if (!inside_string || symbol.lexeme == Lexeme::interpolation) {
      read_up_to(begin);
      m_in_string = symbol.lexeme == Lexeme::string;
    }
    const Slot slot = is_root ? Slot::none : place_in_parent(cursor, id, symbol);
    if (symbol.named) {
      add_node({.first_token = token_count(), .symbol = id, .role = symbol.role, .slot = slot});
    }
    const std::uint32_t index = node_count() - 1;
    m_open.push_back({.symbol = &symbol, .index = index, .end = end, .inside_string = inside_string});
    if (symbol.lexeme == Lexeme::embedded && !m_in_string) {
      m_holes.push_back({.node = index, .begin = begin, .end = end});
      m_done = end;
      leave();
      return false;
    }
    const bool is_one_token =
        !m_in_string && symbol.named &&
        (symbol.lexeme == Lexeme::number || symbol.lexeme == Lexeme::word || symbol.role == Role::name);
    if (is_one_token) {
      add_leaf(symbol, begin, end);
    }
    if (ts_node_child_count(node) > 0 && ts_tree_cursor_goto_first_child(&cursor)) {
      return true;
    }
    if (!m_in_string && !is_one_token && !is_root && symbol.lexeme != Lexeme::unparsed) {
      add_leaf(symbol, begin, end);
    }
    leave();
    return false;
  }

  void leave() {
    const Open open = m_open.back();
    m_open.pop_back();
    const bool is_string_part = open.inside_string && m_in_string;
    if (!is_string_part) {
      read_up_to(open.end);
      m_in_string = open.inside_string;
    }
    if (!open.symbol->named) {
      return;
    }
    Node& node = m_document.nodes[open.index];
    // A part of a string holds the token that is still to come.
    node.end_token = token_count() + (is_string_part && open.end > m_done ? 1 : 0);
    node.end_node = node_count();
    if (!m_open.empty() && m_open.back().body != 0) {
      m_document.nodes[m_open.back().body].end_token = node.end_token;
      m_document.nodes[m_open.back().body].end_node = node.end_node;
    }
    if (node.role == Role::call && node.first_token < token_count() &&
        m_grammar.is_import_call(m_document.tokens[node.first_token].spelling)) {
      node.role = Role::import;
    }
    if (m_grammar.has_docstrings() && !is_string_part && is_lone_string(node)) {
      turn_into_comment(open.index);
    }
  }

  /// Of the node that has just been left.
  bool is_lone_string(const Node& node) const {
    const Node& parent = m_open.empty() ? node : m_document.nodes[m_open.back().index];
    const bool is_among_definitions = node.role == Role::literal && parent.symbol != k_error_symbol &&
                                      (m_open.size() == 1 || parent.role == Role::type_definition);
    return (node.role == Role::statement || is_among_definitions) && node.end_token == node.first_token + 1 &&
           m_document.tokens.back().kind == TokenKind::string;
  }

  /// Adds it in the shape that the rewrites expect, where the grammar has another.
  void add_node(Node node) {
    if (!m_open.empty() && m_open.back().symbol->named) {
      Open& parent = m_open.back();
      const Role outer = m_document.nodes[parent.index].role;
      if (outer == Role::declaration && node.role == Role::assignment && node.slot == Slot::none) {
        node.role = Role::declarator;
      } else if (outer == Role::declarator && parent.symbol->role == Role::assignment && node.slot != Slot::none) {
        node.slot = node.slot == Slot::left ? Slot::name : Slot::value;
      }
      if (node.slot != Slot::none) {
        parent.body = 0;
      } else if (parent.symbol->has_bare_body && parent.body == 0) {
        parent.body = node_count();
        m_document.nodes.push_back({.first_token = node.first_token, .role = Role::block, .slot = Slot::body});
      }
    }
    m_document.nodes.push_back(node);
  }

  /// Applies the parent's rules for a child, and gives the child's slot.
  Slot place_in_parent(const TSTreeCursor& cursor, TSSymbol id, const Grammar::Symbol& symbol) {
    Open& parent = m_open.back();
    for (const auto& [child, role] : parent.symbol->roles_by_child) {
      if (child == id && parent.symbol->named) {
        m_document.nodes[parent.index].role = role;
      }
    }
    if (Grammar::is_landmark(*parent.symbol, id)) {
      parent.landmark = id;
      return Slot::none;
    }
    if (!symbol.named || id == k_error_symbol) {
      return Slot::none;
    }
    return m_grammar.slot_of(*parent.symbol, {parent.named_children++, id, std::exchange(parent.landmark, 0),
                                              ts_tree_cursor_current_field_id(&cursor)});
  }

  void skip(const Grammar::Symbol& symbol, std::uint32_t begin, std::uint32_t end) {
    if (m_in_string) {
      return;
    }
    read_up_to(begin);
    m_done = end;
    trim(begin, end);
    if (symbol.role == Role::comment && begin < end) {
      m_document.comments.push_back(make_token(m_text, begin, end, TokenKind::string));
    }
  }

  void add_leaf(const Grammar::Symbol& symbol, std::uint32_t begin, std::uint32_t end) {
    m_done = end;
    trim(begin, end);
    if (begin == end) {
      return;
    }
    if (symbol.role == Role::name && symbol.named) {
      Token& token = m_document.tokens.emplace_back(make_token(m_text, begin, end, TokenKind::name));
      m_document.nodes.back().role = m_grammar.role_of_name(token.spelling);
      token.kind = m_document.nodes.back().role == Role::name ? TokenKind::name : TokenKind::keyword;
      return;
    }
    if (symbol.lexeme == Lexeme::word) {
      m_document.tokens.push_back(make_word(m_text, begin, end));
      return;
    }
    TokenKind kind = is_letter_byte(m_text[begin]) ? TokenKind::keyword : TokenKind::symbol;
    if (symbol.lexeme == Lexeme::number) {
      kind = TokenKind::number;
      // Some grammars take the sign for a part of the number, but only if no space follows it.
      if ((m_text[begin] == '-' || m_text[begin] == '+') && end - begin > 1) {
        m_document.tokens.push_back(make_token(m_text, begin, begin + 1, TokenKind::symbol));
        ++begin;
      }
    }
    m_document.tokens.push_back(symbol.named ? make_token(m_text, begin, end, kind)
                                             : Token{begin, end, symbol.spelling, kind});
  }

  /// Makes tokens of the text before `end` that has none yet: a piece of a string, or what the tree hides.
  void read_up_to(std::uint32_t end) {
    if (m_in_string && m_done < end) {
      m_document.tokens.push_back(make_token(m_text, m_done, end, TokenKind::string));
    } else {
      while (m_done < end && is_blank_byte(m_text[m_done])) {
        ++m_done;
      }
      if (m_done < end) {
        m_lexer.read(m_text.substr(0, end), m_done, m_document);
      }
    }
    m_done = std::max(m_done, end);
  }

  void turn_into_comment(std::uint32_t statement) {
    const Token string = m_document.tokens.back();
    auto& comments = m_document.comments;
    comments.insert(std::ranges::upper_bound(comments, string.begin, {}, &Token::begin), string);
    m_document.tokens.pop_back();
    m_document.nodes.resize(statement);
  }

  void trim(std::uint32_t& begin, std::uint32_t& end) const {
    while (begin < end && is_blank_byte(m_text[begin])) {
      ++begin;
    }
    while (begin < end && is_blank_byte(m_text[end - 1])) {
      --end;
    }
  }

  std::uint32_t text_size() const { return static_cast<std::uint32_t>(m_text.size()); }
  std::uint32_t token_count() const { return static_cast<std::uint32_t>(m_document.tokens.size()); }
  std::uint32_t node_count() const { return static_cast<std::uint32_t>(m_document.nodes.size()); }

  std::string_view m_text;
  const Grammar& m_grammar;
  const Lexer& m_lexer;
  Document& m_document;
  std::vector<Open> m_open;
  std::vector<Hole> m_holes;
  std::uint32_t m_done = 0;  ///< All text before this offset has its tokens.
  bool m_in_string = false;
};

}  // namespace

Token make_word(std::string_view text, std::uint32_t begin, std::uint32_t end) {
  std::string word = lower_case(text.substr(begin, end - begin));
  std::erase_if(word, is_blank_byte);
  // The custom properties of CSS are named by their author.
  return {begin, end, spelling_of(word), word.starts_with("--") ? TokenKind::name : TokenKind::keyword};
}

std::optional<std::vector<Hole>> read_tree(const TSTree& tree, std::string_view text, const Grammar& grammar,
                                           const Lexer& lexer, std::uint64_t max_depth, Document& document) {
  const TSNode root = ts_tree_root_node(&tree);
  document.tokens.reserve(ts_node_descendant_count(root));
  document.nodes.reserve(ts_node_descendant_count(root));
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  const CHandle<TSTreeCursor, ts_tree_cursor_delete> cursor_owner(&cursor);
  TreeReader reader(text, grammar, lexer, document);
  const bool complete = reader.read(cursor, max_depth);
  document.tokens.shrink_to_fit();
  document.nodes.shrink_to_fit();
  return complete ? std::optional(std::move(reader.holes())) : std::nullopt;
}

}  // namespace twinprint
