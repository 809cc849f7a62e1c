#include "core/source/decode/decode.hpp"

#include "core/source/borrowed/content.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {

void fuzz_decode(std::string_view input) {
  const std::string text = decode(input).text;
  const auto is_tidy = [](std::string_view bytes) {
    return is_valid_utf8(bytes) && bytes.find_first_of(std::string_view("\r\0", 2)) == std::string_view::npos;
  };
  promise(is_tidy(text));
  promise(!is_tidy(input) || input.starts_with("\uFEFF") || text == input);
  looks_binary(text);
  borrowed_by_content("a.js", input);
}

}  // namespace twinprint
