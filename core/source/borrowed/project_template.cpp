#include <algorithm>

#include "core/source/borrowed/content_rules.hpp"
#include "core/source/borrowed/name_list.hpp"
#include "core/source/borrowed/template_rules.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// No template is so deeply indented that it has more bytes than this for each one that counts.
constexpr std::size_t k_bytes_per_counted_byte = 3;

std::string squeezed(std::string_view text) {
  std::string rest;
  for (const char byte : text) {
    if (!is_blank_byte(byte) && byte != '\'' && byte != '"' && byte != ';') {
      rest.push_back(lower_byte(byte));
    }
  }
  return rest;
}

bool fits_template(std::string_view squeezed_text, const TemplateRule& rule) {
  return squeezed_text.size() <= rule.most_size &&
         std::ranges::all_of(split_at(rule.phrases, '|'), [&](std::string_view phrase) {
           const bool is_barred = phrase.starts_with('!');
           return has_all(squeezed_text, squeezed(phrase.substr(is_barred ? 1 : 0))) != is_barred;
         });
}

}  // namespace

std::optional<Borrowing> project_template(const JudgedFile& file) {
  std::optional<std::string> text;
  for (const std::span<const TemplateRule> rules : {web_templates(), other_templates()}) {
    for (const TemplateRule& rule : rules) {
      if (file.bytes.size() > rule.most_size * k_bytes_per_counted_byte || !is_listed(rule.names, file.lower_name)) {
        continue;
      }
      if (!text) {
        text = squeezed(file.bytes);
      }
      if (fits_template(*text, rule)) {
        return Borrowing{.what = "a template of " + std::string(rule.tool),
                         .why = "as it has that template's name and phrases and is not much larger"};
      }
    }
  }
  return std::nullopt;
}

}  // namespace twinprint
