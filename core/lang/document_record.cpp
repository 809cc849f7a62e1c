#include "core/lang/document_record.hpp"

#include <algorithm>
#include <utility>

#include "core/lang/embedded.hpp"
#include "core/lang/language.hpp"
#include "core/util/record.hpp"

namespace twinprint {
namespace {

// Offsets and indices are stored as differences, which are small and repeat, and so compress well.

std::vector<Token> relative_tokens(std::vector<Token> tokens) {
  std::uint32_t previous_end = 0;
  for (Token& token : tokens) {
    const Token absolute = token;
    token.begin -= previous_end;
    token.end -= absolute.begin;
    previous_end = absolute.end;
  }
  return tokens;
}

std::vector<Node> relative_nodes(std::vector<Node> nodes) {
  std::uint32_t previous_first = 0;
  std::uint32_t index = 0;
  for (Node& node : nodes) {
    node.end_token -= node.first_token;
    node.first_token -= std::exchange(previous_first, node.first_token);
    node.end_node -= index++;
  }
  return nodes;
}

void require_sound(bool sound) {
  if (!sound) {
    throw Error("a stored document is damaged");
  }
}

std::vector<Token> absolute_tokens(std::vector<Token> tokens, std::size_t text_size) {
  std::uint64_t previous_end = 0;
  for (Token& token : tokens) {
    const std::uint64_t begin = previous_end + token.begin;
    previous_end = begin + token.end;
    require_sound(begin < previous_end && previous_end <= text_size && token.kind <= TokenKind::symbol);
    token.begin = static_cast<std::uint32_t>(begin);
    token.end = static_cast<std::uint32_t>(previous_end);
  }
  return tokens;
}

std::vector<Node> absolute_nodes(std::vector<Node> nodes, std::size_t token_count) {
  // The bottom of the stack stands for the document as a whole.
  std::vector<Node> ancestors = {
      {.end_token = static_cast<std::uint32_t>(token_count), .end_node = static_cast<std::uint32_t>(nodes.size())}};
  std::uint64_t first_token = 0;
  for (std::uint64_t index = 0; index < nodes.size(); ++index) {
    while (ancestors.back().end_node <= index) {
      ancestors.pop_back();
    }
    Node& node = nodes[index];
    first_token += node.first_token;
    const std::uint64_t end_token = first_token + node.end_token;
    const std::uint64_t end_node = index + node.end_node;
    require_sound(end_token <= ancestors.back().end_token && index < end_node && end_node <= ancestors.back().end_node);
    require_sound(index > 0 || end_node == nodes.size());
    require_sound(node.role <= Role::continue_jump && node.slot <= Slot::alternative);
    require_sound(!is_embedded_root(node) || node.symbol < embedded_symbol(all_languages().size()));
    node.first_token = static_cast<std::uint32_t>(first_token);
    node.end_token = static_cast<std::uint32_t>(end_token);
    node.end_node = static_cast<std::uint32_t>(end_node);
    ancestors.push_back(node);
  }
  return nodes;
}

}  // namespace

std::string encode_document(const Document& document) {
  RecordWriter writer;
  writer.sequence(document.language);
  writer.sequence(document.source.text);
  writer.sequence(document.source.cells);
  writer.sequence(relative_tokens(document.tokens));
  writer.sequence(relative_tokens(document.comments));
  writer.sequence(relative_nodes(document.nodes));
  return std::move(writer).finish();
}

Document decode_document(std::string_view bytes) {
  RecordReader reader(bytes);
  Document document;
  document.language = reader.sequence<std::string>();
  require_sound(std::ranges::find(all_languages(), document.language, &Language::name) != all_languages().end());
  document.source.text = reader.sequence<std::string>();
  document.source.cells = reader.sequence<std::vector<CellStart>>();
  require_sound(std::ranges::is_sorted(document.source.cells, {}, &CellStart::line));
  document.line_starts = find_line_starts(document.source.text);
  document.tokens = absolute_tokens(reader.sequence<std::vector<Token>>(), document.source.text.size());
  document.comments = absolute_tokens(reader.sequence<std::vector<Token>>(), document.source.text.size());
  document.nodes = absolute_nodes(reader.sequence<std::vector<Node>>(), document.tokens.size());
  return document;
}

}  // namespace twinprint
