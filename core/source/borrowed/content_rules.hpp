#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/source/borrowed/banner.hpp"
#include "core/source/borrowed/borrowing.hpp"

namespace twinprint {

/// A source file as the rules see it.
struct JudgedFile {
  std::string_view path;
  std::string lower_name;
  std::string_view bytes;
  Banner banner;
};

constexpr std::string_view k_script_names = "*.js *.mjs *.cjs *.css";

// Each has a source file of its name. borrowed_by_content() asks them in this order.
std::optional<Borrowing> known_library(const JudgedFile& file);
std::optional<Borrowing> project_template(const JudgedFile& file);
std::optional<Borrowing> library_shape(const JudgedFile& file);
std::optional<Borrowing> generated_file(const JudgedFile& file);

}  // namespace twinprint
