#include "core/lang/parser/scala_precedence.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_assignment_rank = 0;
/// Longer chains stay as they are.
constexpr std::uint32_t k_most_operators = 64;

/// Higher ranks bind tighter. The first character decides.
std::size_t rank_of_operator(std::string_view word) {
  static constexpr auto groups = std::to_array<std::string_view>({"|", "^", "&", "=!", "<>", ":", "+-", "*/%"});
  if (word.empty() || is_letter_byte(word.front())) {
    return k_assignment_rank + 1;
  }
  if (word.ends_with('=') && !word.starts_with('=') && word != "<=" && word != ">=" && word != "!=" && word != "!==") {
    return k_assignment_rank;
  }
  const auto* group = std::ranges::find_if(
      groups, [&](std::string_view firsts) { return firsts.find(word.front()) != std::string_view::npos; });
  return k_assignment_rank + 2 + static_cast<std::size_t>(group - groups.begin());
}

/// The nodes of `a + b * c`: one for each operation, then the operands and operators in turn, which are its pieces.
class OperatorChain {
 public:
  OperatorChain(Document& document, std::string_view text, std::uint32_t top)
      : m_document(document), m_nodes(document.nodes), m_text(text), m_top(top) {}

  void reshape() {
    std::uint32_t operations = 1;
    while (m_top + operations < m_nodes[m_top].end_node && m_nodes[m_top + operations].role == Role::binary) {
      ++operations;
    }
    bool is_sound = operations <= k_most_operators;
    for (std::uint32_t piece = m_top + operations; piece < m_nodes[m_top].end_node; piece = m_nodes[piece].end_node) {
      is_sound = is_sound && (m_nodes[piece].slot == Slot::none) == (m_pieces.size() % 2 == 1);
      m_pieces.push_back(piece);
    }
    if (is_sound && m_pieces.size() == 2 * std::size_t{operations} + 1) {
      add_tree(0, m_pieces.size() - 1, m_nodes[m_top].slot);
      std::ranges::copy(m_shaped, m_nodes.begin() + m_top);
    }
  }

 private:
  std::string_view word_of(std::size_t piece) const {
    const Node& node = m_nodes[m_pieces[piece]];
    const Token token = node.first_token < node.end_token ? m_document.tokens[node.first_token] : Token{};
    return m_text.substr(token.begin, token.end - token.begin);
  }

  std::uint32_t next_place() const { return m_top + static_cast<std::uint32_t>(m_shaped.size()); }

  void add_piece(std::size_t piece, Slot slot) {
    const std::uint32_t first = m_pieces[piece];
    const std::uint32_t place = next_place();
    for (Node node : std::span(m_nodes).first(m_nodes[first].end_node).subspan(first)) {
      node.end_node += place - first;
      m_shaped.push_back(node);
    }
    m_shaped[place - m_top].slot = slot;
  }

  void add_tree(std::size_t first, std::size_t last, Slot slot) {
    if (first == last) {
      add_piece(first, slot);
      return;
    }
    std::size_t loosest = first + 1;
    for (std::size_t piece = first + 3; piece < last; piece += 2) {
      const std::size_t rank = rank_of_operator(word_of(piece));
      const std::size_t least = rank_of_operator(word_of(loosest));
      // Operators that end in a colon group from the right.
      loosest = rank < least || (rank == least && !word_of(piece).ends_with(':')) ? piece : loosest;
    }
    const std::size_t operation = m_shaped.size();
    m_shaped.push_back(
        {.first_token = m_nodes[m_pieces[first]].first_token,
         .end_token = m_nodes[m_pieces[last]].end_token,
         .symbol = m_nodes[m_top].symbol,
         .role = rank_of_operator(word_of(loosest)) == k_assignment_rank ? Role::assignment : Role::binary,
         .slot = slot});
    add_tree(first, loosest - 1, Slot::left);
    add_piece(loosest, Slot::none);
    add_tree(loosest + 1, last, Slot::right);
    m_shaped[operation].end_node = next_place();
  }

  const Document& m_document;
  std::vector<Node>& m_nodes;
  std::string_view m_text;
  std::uint32_t m_top;
  std::vector<std::uint32_t> m_pieces;
  std::vector<Node> m_shaped;
};

}  // namespace

void apply_scala_precedence(Document& document, std::string_view text) {
  // From the end, so that the chains within a chain's operands are done before they move.
  for (auto index = static_cast<std::uint32_t>(document.nodes.size()); index-- > 1;) {
    const bool is_left_operand = document.nodes[index - 1].role == Role::binary;
    if (document.nodes[index].role == Role::binary && !is_left_operand) {
      OperatorChain(document, text, index).reshape();
    }
  }
}

}  // namespace twinprint
