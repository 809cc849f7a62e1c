#include <algorithm>
#include <array>

#include "core/source/borrowed/content_rules.hpp"
#include "core/source/borrowed/hints.hpp"
#include "core/source/borrowed/linguist.hpp"
#include "core/source/borrowed/name_list.hpp"
#include "core/source/decode/notebook.hpp"

// Libraries that no table names. No one sign is enough, as students' own files and starter code show each of them.

namespace twinprint {
namespace {

struct Sign {
  std::string_view description;
  bool (*is_shown)(const JudgedFile& file);
};

constexpr Sign k_kept{"a banner that is marked for minifiers to keep", [](const JudgedFile& file) {
                        return is_listed(k_script_names, file.lower_name) && file.banner.is_preserved();
                      }};
constexpr Sign k_licence{"a licence", [](const JudgedFile& file) { return file.banner.grants_licence(); }};
constexpr Sign k_copyright{"a copyright", [](const JudgedFile& file) { return file.banner.claims_copyright(); }};
constexpr Sign k_release{"a version", [](const JudgedFile& file) { return file.banner.gives_version(); }};
constexpr Sign k_address{"a web address", [](const JudgedFile& file) { return file.banner.gives_address(); }};
constexpr Sign k_one_file{"the words of a single-file library", [](const JudgedFile& file) {
                            return has_any(file.banner.text(),
                                           "single-header|single header|header-only|header only|single-file|"
                                           "amalgamat|_implementation");
                          }};
constexpr Sign k_linguist{"a path that Linguist lists",
                          [](const JudgedFile& file) { return linguist_lists(file.path); }};
constexpr Sign k_place{"a library's path", [](const JudgedFile& file) {
                         return lies_in_library_folder(file.path) || linguist_lists(file.path);
                       }};

struct Shape {
  std::size_t least_bytes;
  std::array<const Sign*, 3> signs;  ///< The slow ones come last.
};

constexpr auto k_shapes = std::to_array<Shape>({
    {1'500, {&k_kept, &k_release}},
    {1'500, {&k_kept, &k_licence, &k_copyright}},
    {1'500, {&k_kept, &k_licence, &k_address}},
    {4'000, {&k_licence, &k_one_file}},
    {4'000, {&k_licence, &k_release, &k_address}},
    {16'000, {&k_licence, &k_address}},
    {32'000, {&k_licence, &k_release}},
    {32'000, {&k_one_file, &k_address}},
    {1'500, {&k_licence, &k_release, &k_place}},
    {1'500, {&k_licence, &k_address, &k_place}},
    {1'500, {&k_copyright, &k_release, &k_linguist}},
    {8'000, {&k_licence, &k_copyright, &k_place}},
    {100'000, {&k_linguist}},
});

bool has_shape(const JudgedFile& file, const Shape& shape) {
  return file.bytes.size() >= shape.least_bytes &&
         std::ranges::all_of(shape.signs, [&](const Sign* sign) { return sign == nullptr || sign->is_shown(file); });
}

}  // namespace

std::optional<Borrowing> library_shape(const JudgedFile& file) {
  const auto* const shape = std::ranges::find_if(k_shapes, [&](const Shape& one) { return has_shape(file, one); });
  // A notebook's size is that of its outputs.
  if (shape == k_shapes.end() || file.banner.mentions_coursework() || is_notebook_name(file.path)) {
    return std::nullopt;
  }
  std::string why = "as it has ";
  for (const Sign* const sign : shape->signs) {
    if (sign != nullptr) {
      why.append(sign->description).append(", ");
    }
  }
  why.replace(why.size() - 2, 1, "");
  return Borrowing{.what = "a library", .why = why + "and at least " + std::to_string(shape->least_bytes) + " bytes"};
}

}  // namespace twinprint
