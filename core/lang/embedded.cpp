#include "core/lang/embedded.hpp"

#include <algorithm>

#include "core/lang/language.hpp"

namespace twinprint {

std::vector<std::uint8_t> languages_of_nodes(const Document& document) {
  std::vector<std::uint8_t> languages(document.nodes.size(),
                                      static_cast<std::uint8_t>(language_index(document.language)));
  for (std::uint32_t index = 0; index < document.nodes.size(); ++index) {
    if (const Node& node = document.nodes[index]; is_embedded_root(node)) {
      std::fill(languages.begin() + index, languages.begin() + node.end_node,
                static_cast<std::uint8_t>(node.symbol - k_first_embedded_symbol));
    }
  }
  return languages;
}

}  // namespace twinprint
