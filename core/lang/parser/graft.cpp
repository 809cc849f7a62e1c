#include "core/lang/parser/graft.hpp"

#include <algorithm>
#include <iterator>

#include "core/lang/embedded.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/lang/parser/tree_reader.hpp"

namespace twinprint {
namespace {

struct TokenRange {
  std::uint32_t first = 0;
  std::uint32_t end = 0;
};

/// Appends those of a part's tokens that reach into the hole, and says which they are.
TokenRange copy_tokens(const std::vector<Token>& tokens, const Filling& filling, std::string_view text,
                       std::vector<Token>& target) {
  const Hole& hole = filling.hole;
  const auto first = std::ranges::upper_bound(tokens, hole.begin - filling.offset, {}, &Token::end);
  auto next = first;
  for (; next != tokens.end() && std::max(next->begin + filling.offset, hole.begin) < hole.end; ++next) {
    const std::uint32_t begin = std::max(next->begin + filling.offset, hole.begin);
    const std::uint32_t end = std::min(next->end + filling.offset, hole.end);
    if (end - begin == next->end - next->begin) {
      target.push_back({begin, end, next->spelling, next->kind});
    } else {
      target.push_back(next->kind == TokenKind::keyword ? make_word(text, begin, end)
                                                        : make_token(text, begin, end, next->kind));
    }
  }
  return {static_cast<std::uint32_t>(first - tokens.begin()), static_cast<std::uint32_t>(next - tokens.begin())};
}

/// Appends the subtrees, below a part's root, that lie within the range. Its first token is now at `new_first`.
void copy_subtrees(const std::vector<Node>& nodes, TokenRange range, std::uint32_t new_first,
                   std::vector<Node>& target) {
  const auto first = std::ranges::lower_bound(nodes, range.first, {}, &Node::first_token);
  auto index = std::max(1U, static_cast<std::uint32_t>(first - nodes.begin()));
  while (index < nodes.size() && nodes[index].first_token < range.end) {
    if (nodes[index].end_token > range.end) {
      ++index;
      continue;
    }
    const auto top = static_cast<std::uint32_t>(target.size());
    for (Node node : std::span(nodes).first(nodes[index].end_node).subspan(index)) {
      node.first_token += new_first - range.first;
      node.end_token += new_first - range.first;
      node.end_node += top - index;
      target.push_back(node);
    }
    target[top].slot = Slot::none;
    index = nodes[index].end_node;
  }
}

}  // namespace

void graft(Document& host, std::string_view text, std::span<const Filling> fillings) {
  std::vector<Token> tokens;
  std::vector<Node> nodes;
  // By node of the host, and one more: its new place, and how many tokens the holes before it have added.
  std::vector<std::uint32_t> places(host.nodes.size() + 1);
  std::vector<std::uint32_t> added(host.nodes.size() + 1);
  auto copied = host.tokens.begin();
  auto filling = fillings.begin();
  for (std::uint32_t index = 0; index < host.nodes.size(); ++index) {
    nodes.push_back(host.nodes[index]);
    added[index + 1] = added[index];
    if (filling != fillings.end() && filling->hole.node == index) {
      nodes.back().symbol = embedded_symbol(filling->language);
      const auto before = host.tokens.begin() + host.nodes[index].first_token;
      tokens.insert(tokens.end(), copied, before);
      copied = before;
      const auto new_first = static_cast<std::uint32_t>(tokens.size());
      const TokenRange range = copy_tokens(filling->part->tokens, *filling, text, tokens);
      copy_tokens(filling->part->comments, *filling, text, host.comments);
      copy_subtrees(filling->part->nodes, range, new_first, nodes);
      added[index + 1] += range.end - range.first;
      ++filling;
    }
    places[index + 1] = static_cast<std::uint32_t>(nodes.size());
  }
  tokens.insert(tokens.end(), copied, host.tokens.end());
  for (std::uint32_t index = 0; index < host.nodes.size(); ++index) {
    Node& node = nodes[places[index]];
    node.first_token += added[index];
    node.end_token += added[node.end_node];
    node.end_node = places[node.end_node];
  }
  host.tokens = std::move(tokens);
  host.nodes = std::move(nodes);
  std::ranges::sort(host.comments, {}, &Token::begin);
}

}  // namespace twinprint
