#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/source/decode/source_text.hpp"

namespace twinprint {

struct Notebook {
  SourceText code;       ///< The code cells, joined. In Python, `%magic` and `!shell` lines become comments.
  std::string language;  ///< As the notebook names it, in lower case; may be empty.
};

/// Turns IPython's `%magic` and `!shell` lines into comments.
void comment_out_magics(std::string& code);

bool is_notebook_name(std::string_view path);

/// Reads decoded text as a Jupyter notebook of format 3 or 4, even if its JSON is not strict; none if it is not one.
std::optional<Notebook> read_notebook(std::string_view text);

}  // namespace twinprint
