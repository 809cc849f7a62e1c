#include "core/source/borrowed/content.hpp"

#include "core/source/borrowed/content_rules.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {

std::optional<Borrowing> borrowed_by_content(std::string_view path, std::string_view bytes) {
  const JudgedFile file{
      .path = path, .lower_name = lower_case(base_name(path)), .bytes = bytes, .banner = Banner(bytes)};
  for (const auto rule : {known_library, project_template, library_shape, generated_file}) {
    if (std::optional<Borrowing> borrowing = rule(file)) {
      return borrowing;
    }
  }
  return std::nullopt;
}

}  // namespace twinprint
