#include "core/source/decode/notebook.hpp"

#include <algorithm>

#include "core/source/decode/decode.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {

void fuzz_notebook(std::string_view input) {
  const std::optional<Notebook> notebook = read_notebook(decode(input).text);
  if (!notebook) {
    return;
  }
  const SourceText& code = notebook->code;
  promise(is_valid_utf8(code.text) && tidy_text(code.text) == code.text);
  CellStart previous;
  for (const CellStart& start : code.cells) {
    promise(start.cell > previous.cell && start.line > previous.line);
    previous = start;
  }
  promise(previous.line <= std::ranges::count(code.text, '\n'));
}

}  // namespace twinprint
