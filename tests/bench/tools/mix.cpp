// bench-mix SOURCE TARGET COUNT SEED
// Adds COUNT one-file submissions to TARGET, made from the real ones in SOURCE. The same arguments give the same bytes.
//
// Each starts as a real file. Most of its functions, declarations and statements are then exchanged, at every depth,
// for others of the same kind and about the same size, and names and numbers are changed. Exchanging only whole
// functions would not do: in ten times the class, each would have nine copies. The result parses but does not compile.

#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include <fmt/core.h>

#include "core/lang/parser/parse.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"
#include "tests/bench/tools/tool.hpp"

namespace twinprint {
namespace {

// One in so many ...
constexpr std::uint64_t k_copied = 100;  ///< submissions is a copy of an earlier one, under other names;
constexpr std::uint64_t k_kept = 8;      ///< pieces stays where it is;
constexpr std::uint64_t k_renamed = 2;   ///< variables gets another name;
constexpr std::uint64_t k_altered = 4;   ///< numbers gets another value.

constexpr std::uint64_t k_number_range = 100;

/// Unlike the standard distributions, it is the same with every library.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : m_state(seed) {}

  std::uint64_t below(std::uint64_t bound) { return (m_state = hash_append(m_state, 0)) % bound; }
  bool one_in(std::uint64_t count) { return below(count) == 0; }
  const auto& pick(const auto& items) { return items[below(items.size())]; }

 private:
  std::uint64_t m_state;
};

struct Original;

/// A node that stands directly in a file, a block or the body of a type.
struct Piece {
  const Original* original = nullptr;
  std::uint32_t node = 0;
};

struct Original {
  Document document;
  std::string extension;
  std::set<std::uint32_t> variables;                    ///< Their spellings.
  std::vector<const std::vector<Piece>*> alternatives;  ///< For each node; null if it is no piece.
};

/// All that new submissions are made of.
class Stock {
 public:
  explicit Stock(const std::vector<SourceFile>& files) : m_originals(files.size()) {
    parallel_for(files.size(), [&](std::size_t index) {
      auto parsed = parse(decode(read_file(files[index].path)), files[index].language->name);
      if (auto* document = std::get_if<Document>(&parsed)) {
        m_originals[index] = {.document = std::move(*document), .extension = files[index].path.extension()};
      }
    });
    std::erase_if(m_originals, [](const Original& original) { return original.document.tokens.empty(); });
    for (Original& original : m_originals) {
      original.alternatives.resize(original.document.nodes.size());
      take_apart(original, 0, true);
    }
    if (m_names.empty()) {
      throw Error("the files declare no variable; give a folder of real submissions");
    }
  }

  const std::vector<Original>& originals() const { return m_originals; }
  const std::vector<std::string_view>& names() const { return m_names; }

 private:
  /// The language, the parent's symbol, the piece's own, and the order of its size.
  using Kind = std::tuple<std::string_view, std::uint16_t, std::uint16_t, std::uint32_t>;

  void take_apart(Original& original, std::uint32_t index, bool holds_pieces) {
    const Document& document = original.document;
    const Node& parent = document.nodes[index];
    for (std::uint32_t child = index + 1; child < parent.end_node; child = document.nodes[child].end_node) {
      const Node& node = document.nodes[child];
      const std::uint32_t size = node.end_token - node.first_token;
      if (size == 0) {
        continue;
      }
      if (holds_pieces) {
        std::vector<Piece>& alike = m_pieces[Kind(document.language, parent.symbol, node.symbol, std::bit_width(size))];
        alike.push_back({.original = &original, .node = child});
        original.alternatives[child] = &alike;
      }
      const Token& first = document.tokens[node.first_token];
      if (parent.role == Role::declarator && node.role == Role::name && node.slot == Slot::name &&
          original.variables.insert(first.spelling).second) {
        m_names.push_back(document.text_of(first));
      }
      take_apart(original, child,
                 node.role == Role::block || (parent.role == Role::type_definition && node.slot == Slot::body));
    }
  }

  std::vector<Original> m_originals;
  std::map<Kind, std::vector<Piece>> m_pieces;
  std::vector<std::string_view> m_names;
};

/// One new file. Two with the same `code_seed` differ only in their names.
class Mixture {
 public:
  Mixture(const Stock& stock, std::uint64_t code_seed, std::uint64_t name_seed)
      : m_stock(stock), m_dice(code_seed), m_name_seed(name_seed), m_host(m_dice.pick(stock.originals())) {
    append_node(m_host, 0);
  }

  void save_in(const std::filesystem::path& folder) const {
    std::filesystem::create_directories(folder);
    std::ofstream file(folder / ("main" + m_host.extension));
    if (!(file << m_text << '\n' << std::flush)) {
      throw Error("cannot write in {}: {}", folder.string(), system_error_text());
    }
  }

 private:
  void append_node(const Original& original, std::uint32_t index) {
    const std::vector<Node>& nodes = original.document.nodes;
    std::uint32_t token = nodes[index].first_token;
    for (std::uint32_t inner = index + 1; inner < nodes[index].end_node;) {
      const std::vector<Piece>* alternatives = original.alternatives[inner];
      if (alternatives == nullptr) {
        ++inner;
        continue;
      }
      append_tokens(original, token, nodes[inner].first_token);
      const Piece piece = m_dice.one_in(k_kept) ? Piece{&original, inner} : m_dice.pick(*alternatives);
      append_node(*piece.original, piece.node);
      token = nodes[inner].end_token;
      inner = nodes[inner].end_node;
    }
    append_tokens(original, token, nodes[index].end_token);
  }

  /// Each token brings the layout and comments that follow it, so a directive keeps the end of its line.
  void append_tokens(const Original& original, std::uint32_t first, std::uint32_t end) {
    const Document& document = original.document;
    const std::string_view text = document.source.text;
    for (std::uint32_t index = first; index < end; ++index) {
      const Token& token = document.tokens[index];
      if (token.kind == TokenKind::number && m_dice.one_in(k_altered)) {
        m_text += std::to_string(m_dice.below(k_number_range));
      } else if (Dice naming(hash_append(m_name_seed, token.spelling));
                 original.variables.contains(token.spelling) && naming.one_in(k_renamed)) {
        m_text += naming.pick(m_stock.names());
      } else {
        m_text += document.text_of(token);
      }
      const bool is_last = index + 1 == document.tokens.size();
      m_text += is_last ? "\n" : text.substr(token.end, document.tokens[index + 1].begin - token.end);
    }
  }

  const Stock& m_stock;
  Dice m_dice;
  std::uint64_t m_name_seed;
  const Original& m_host;
  std::string m_text;
};

std::uint64_t whole_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (fault != std::errc() || end != text.data() + text.size()) {
    throw Error("COUNT and SEED are whole numbers, and {} is none", text);
  }
  return number;
}

void mix_class(std::span<const std::string> arguments) {
  if (arguments.size() != 4) {
    throw Error("give SOURCE TARGET COUNT SEED");
  }
  const std::filesystem::path target = arguments[1];
  const std::uint64_t count = whole_number(arguments[2]);
  const std::uint64_t seed = whole_number(arguments[3]);
  const Stock stock(find_source_files(arguments.first(1)));
  parallel_for(count, [&](std::size_t index) {
    const std::uint64_t own_seed = hash_append(seed, index);
    Dice dice(mix_bits(own_seed));
    const bool is_copy = index > 0 && dice.one_in(k_copied);
    const std::uint64_t code_seed = is_copy ? hash_append(seed, dice.below(index)) : own_seed;
    Mixture(stock, code_seed, own_seed).save_in(target / fmt::format("mixed{:06}", index));
  });
}

}  // namespace
}  // namespace twinprint

int main(int argc, char** argv) { return twinprint::run_tool(argc, argv, twinprint::mix_class); }
