#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace twinprint {

/// A file that a project generator writes. Case, blanks, quotes and semicolons count neither in the phrases nor in the
/// size, so that a formatter changes nothing.
struct TemplateRule {
  std::string_view tool;
  std::string_view names;    ///< In lower case, as is_listed() takes them.
  std::string_view phrases;  ///< With `|` between them. All stand in the file, but none that begins with `!`.
  /// A little above the template's own size if students write their work into the file. Generous for configuration.
  std::size_t most_size;
};

std::span<const TemplateRule> web_templates();
std::span<const TemplateRule> other_templates();

}  // namespace twinprint
