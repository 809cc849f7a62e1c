// bench-floor FOLDER...
// The floor under a scan: reads each source file and parses it with plain tree-sitter, on the threads that scan uses.

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <tree_sitter/api.h>

#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/parallel.hpp"
#include "tests/bench/tools/tool.hpp"

namespace twinprint {
namespace {

/// Returns the file's size.
std::size_t parse_and_drop(const SourceFile& file) {
  thread_local const CHandle<TSParser, ts_parser_delete> parser(ts_parser_new());
  const TSLanguage* grammar = file.language->grammar.load();
  if (ts_parser_language(parser.get()) != grammar) {
    ts_parser_set_language(parser.get(), grammar);
  }
  const std::string text = read_file(file.path);
  const CHandle<TSTree, ts_tree_delete> tree(
      ts_parser_parse_string(parser.get(), nullptr, text.data(), static_cast<std::uint32_t>(text.size())));
  if (!tree) {
    throw Error("tree-sitter gave no tree for {}", file.path.string());
  }
  return text.size();
}

void parse_folders(std::span<const std::string> folders) {
  const std::vector<SourceFile> files = find_source_files(folders);
  std::atomic<std::size_t> bytes = 0;
  parallel_for(files.size(), [&](std::size_t index) { bytes += parse_and_drop(files[index]); });
  fmt::print("{} files, {} bytes\n", files.size(), bytes.load());
}

}  // namespace
}  // namespace twinprint

int main(int argc, char** argv) { return twinprint::run_tool(argc, argv, twinprint::parse_folders); }
