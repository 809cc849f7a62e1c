#include "core/intake/layouts/layout.hpp"

#include <algorithm>
#include <array>

#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// A field takes as little as it can and `*` as much, so "{student}_*" and "*_{student}" both give one word.
constexpr auto k_pattern_pieces = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"{student}", "(?<id>.+?)"},
    {"{team}", "(?<id>.+?)"},
    {"{attempt}", "(?<attempt>.+?)"},
    {"{file}", "(?<file>.+)"},
    {"*", ".*"},
    {"?", "."},
});

std::string expression_of_pattern(std::string_view pattern) {
  std::string expression;
  for (std::string_view rest = pattern; !rest.empty();) {
    const auto* const piece =
        std::ranges::find_if(k_pattern_pieces, [&](const auto& one) { return rest.starts_with(one.first); });
    if (piece != k_pattern_pieces.end()) {
      if (piece->first.starts_with('{') && expression.find(piece->second) != std::string::npos) {
        throw Error("the layout \"{}\" has a field twice. Write * in place of one.", pattern);
      }
      expression += piece->second;
      rest.remove_prefix(piece->first.size());
      continue;
    }
    if (rest.front() == '{') {
      throw Error("the layout \"{}\" has an unknown field. Use {{student}}, {{attempt}}, {{file}} and *.", pattern);
    }
    expression += is_ascii_byte(rest.front()) && !is_ascii_letter_or_digit(rest.front()) ? "\\" : "";
    expression += rest.front();
    rest.remove_prefix(1);
  }
  return expression;
}

}  // namespace

Form::Form(std::string_view expression, Of kind)
    : name(expression), depth(std::ranges::count(expression, '/')), of(kind) {}

std::string layout_names() {
  std::string names;
  for (const Layout& layout : platform_layouts()) {
    names += layout.name + ", ";
  }
  return names.append(k_plain_layout);
}

Layout layout_named(std::string_view name_or_pattern) {
  for (const Layout& layout : platform_layouts()) {
    if (layout.name == lower_case(name_or_pattern)) {
      return layout;
    }
  }
  std::string_view pattern = name_or_pattern;
  pattern.remove_suffix(pattern.ends_with('/') ? 1 : 0);
  Form form(expression_of_pattern(pattern));
  if (!form.name.has_field("id")) {
    throw Error("there is no layout \"{}\". Choose one of {}, or write a pattern such as '{{student}}_*'.",
                name_or_pattern, layout_names());
  }
  return {.name = std::string(pattern), .title = fmt::format("the layout '{}'", pattern), .forms = {std::move(form)}};
}

}  // namespace twinprint
