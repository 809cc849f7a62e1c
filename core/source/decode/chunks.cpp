#include "core/source/decode/chunks.hpp"

#include <algorithm>
#include <optional>

#include "core/source/decode/notebook.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// A line that opens a chunk.
struct Fence {
  std::string_view marks;  ///< Three or more backticks or tildes; empty in Sweave.
  std::string engine;
  bool is_run = false;  ///< It has the form of a chunk that is run, not only shown.
};

std::string_view without_outer_blanks(std::string_view line) {
  const std::size_t first = line.find_first_not_of(" \t");
  return first == std::string_view::npos ? "" : line.substr(first, line.find_last_not_of(" \t") + 1 - first);
}

/// The name that `text` starts with, after any braces, dots and quotes.
std::string engine_named(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("{. \t=\"'"), text.size()));
  const auto* const end = std::ranges::find_if_not(text, [](char byte) { return is_word_byte(byte) || byte == '+'; });
  return lower_case({text.begin(), end});
}

/// knitr lets an option overrule the first word: `{r, engine='python'}`.
std::string engine_in(std::string_view header, std::string first_word) {
  constexpr std::string_view option = "engine";
  const std::size_t at = header.find(option);
  const std::string_view value = at == std::string_view::npos ? "" : header.substr(at + option.size());
  return without_outer_blanks(value).starts_with('=') ? engine_named(value) : std::move(first_word);
}

std::optional<Fence> fence_in(std::string_view line) {
  if (line.starts_with("<<") && line.find(">>=") != std::string_view::npos) {
    return Fence{.engine = engine_in(line, "r"), .is_run = true};
  }
  if (!line.starts_with("```") && !line.starts_with("~~~")) {
    return std::nullopt;
  }
  const std::string_view marks = line.substr(0, line.find_first_not_of(line[0]));
  const std::string_view header = without_outer_blanks(line.substr(marks.size()));
  if (header.find(marks) != std::string_view::npos) {
    return std::nullopt;
  }
  // `{=html}` is raw output.
  return Fence{.marks = marks,
               .engine = header.starts_with("{=") ? "" : engine_in(header, engine_named(header)),
               .is_run = header.starts_with('{')};
}

bool closes(const Fence& fence, std::string_view line) {
  if (fence.marks.empty()) {
    return line == "@" || line.starts_with("@ ") || line.starts_with("@%");
  }
  return line.starts_with(fence.marks) && line.find_first_not_of(line[0]) == std::string_view::npos;
}

}  // namespace

std::vector<Chunk> find_chunks(std::string_view text) {
  std::vector<Chunk> chunks;
  std::optional<Fence> open;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = without_outer_blanks(take_until(rest, '\n'));
    const std::size_t next = text.size() - rest.size();
    std::optional<Fence> fence = fence_in(line);
    if (open && closes(*open, line)) {
      open.reset();
    } else if (fence && (!open || (fence->is_run && fence->marks == open->marks))) {
      chunks.push_back({.engine = fence->engine, .begin = next, .end = next});
      open = std::move(fence);
    } else if (open) {
      chunks.back().end = next;
    }
  }
  return chunks;
}

std::string code_of_chunks(std::string_view text, const std::vector<Chunk>& chunks) {
  std::string code;
  std::size_t done = 0;
  for (const Chunk& chunk : chunks) {
    code.append(static_cast<std::size_t>(std::ranges::count(text.substr(done, chunk.begin - done), '\n')), '\n');
    std::string lines(text.substr(chunk.begin, chunk.end - chunk.begin));
    if (chunk.engine == "python") {
      comment_out_magics(lines);
    }
    code += lines;
    done = chunk.end;
  }
  return code;
}

}  // namespace twinprint
