#include "core/source/decode/notebook.hpp"

#include <algorithm>
#include <new>

#include <boost/json/parser.hpp>
#include <boost/json/value.hpp>

#include "core/source/decode/decode.hpp"
#include "core/source/decode/loose_json.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

namespace json = boost::json;

/// Outputs such as plots nest deeply.
constexpr std::size_t k_deepest_json = 256;

/// Parsed JSON can take over twenty times the memory of its text, as in "[0,0,0,...]".
class JsonBudget final : public json::memory_resource {
  static constexpr std::size_t k_most_bytes = 256U << 20U;

  void* do_allocate(std::size_t bytes, std::size_t /*alignment*/) override {
    if (bytes > k_most_bytes - m_used) {
      throw std::bad_alloc();
    }
    m_used += bytes;
    return ::operator new(bytes);
  }

  void do_deallocate(void* memory, std::size_t bytes, std::size_t /*alignment*/) override {
    m_used -= bytes;
    ::operator delete(memory);
  }

  bool do_is_equal(const json::memory_resource& other) const noexcept override { return this == &other; }

  std::size_t m_used = 0;
};

/// Null if the text is no JSON, or too much of it.
json::value parse_within(std::string_view text, JsonBudget& budget) try {
  json::parse_options options;
  options.max_depth = k_deepest_json;
  options.allow_trailing_commas = true;
  json::parser parser(&budget, options);
  parser.reset(&budget);
  boost::system::error_code error;
  parser.write(text, error);
  return error ? json::value() : parser.release();
} catch (const std::bad_alloc&) {
  return nullptr;
}

json::value parse_loosely(std::string_view text, JsonBudget& budget) {
  json::value root = parse_within(text, budget);
  if (root.is_null()) {
    return parse_within(as_strict_json(text), budget);
  }
  return root;
}

const json::value* value_at(const json::value& root, std::string_view pointer) {
  boost::system::error_code absent;
  return root.find_pointer(pointer, absent);
}

/// Notebooks write text as one string or as a list of lines.
std::string text_at(const json::value& root, std::string_view pointer) {
  const json::value* const value = value_at(root, pointer);
  if (value != nullptr && value->is_string()) {
    return std::string(value->get_string());
  }
  std::string text;
  if (value != nullptr && value->is_array()) {
    for (const json::value& line : value->get_array()) {
      text += line.is_string() ? std::string_view(line.get_string()) : std::string_view();
    }
  }
  return text;
}

const json::array* cells_of(const json::value& root) {
  for (const std::string_view pointer : {"/cells", "/worksheets/0/cells"}) {
    if (const json::value* const cells = value_at(root, pointer)) {
      return cells->if_array();
    }
  }
  return nullptr;
}

std::string kernel_language(const json::value& root) {
  const std::string language = text_at(root, "/metadata/kernelspec/language");
  return lower_case(language.empty() ? text_at(root, "/metadata/language_info/name") : language);
}

}  // namespace

// "% (a, b)" and "!= b" continue an expression; "%time", "%%time" and "!./run" do not.
void comment_out_magics(std::string& code) {
  bool line_is_blank = true;
  for (std::size_t at = 0; at + 1 < code.size(); ++at) {
    const char next = code[at + 1];
    const bool command_follows = is_ascii_letter(next) || next == '%' || next == '.';
    if (line_is_blank && ((code[at] == '%' && command_follows) || (code[at] == '!' && next != '='))) {
      code[at] = '#';
    }
    line_is_blank = code[at] == '\n' || (line_is_blank && (code[at] == ' ' || code[at] == '\t'));
  }
}

bool is_notebook_name(std::string_view path) { return lower_case(base_name(path)).ends_with(".ipynb"); }

std::optional<Notebook> read_notebook(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string_view::npos || text[start] != '{') {
    return std::nullopt;
  }
  JsonBudget budget;
  const json::value root = parse_loosely(text, budget);
  const json::array* const cells = cells_of(root);
  if (cells == nullptr) {
    return std::nullopt;
  }

  Notebook notebook{.language = kernel_language(root)};
  std::uint32_t number = 0;
  std::uint32_t line = 1;
  for (const json::value& cell : *cells) {
    ++number;
    std::string code = tidy_text(text_at(cell, "/source") + text_at(cell, "/input"));
    if (text_at(cell, "/cell_type") != "code" || code.empty()) {
      continue;
    }
    if (!code.ends_with('\n')) {
      code += '\n';
    }
    notebook.code.cells.push_back({.cell = number, .line = line});
    line += static_cast<std::uint32_t>(std::ranges::count(code, '\n'));
    notebook.code.text += code;
  }
  if (notebook.language.empty() || notebook.language.starts_with("python")) {
    comment_out_magics(notebook.code.text);
  }
  return notebook;
}

}  // namespace twinprint
