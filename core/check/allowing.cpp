#include "core/check/allowing.hpp"

#include <algorithm>
#include <ranges>

#include "core/index/starter_code.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

DocumentKey find_stored_file(const Store& store, const CodePlace& place) {
  const auto is_theirs = [&](const PushRecord& push) { return report_name(push.author) == place.submission; };
  const std::vector<Version> versions = store.pushes().since({}, is_theirs).versions;
  if (versions.empty()) {
    throw Error("no push of '{}' is stored. Spell the name as `twinprint report` does.", printable(place.submission));
  }
  for (const Version& version : versions | std::views::reverse) {
    for (const auto* files : {&version.snapshot->files, &version.snapshot->borrowed}) {
      // A page has the path as JSON does.
      const auto found = std::ranges::find_if(*files, [&](const SnapshotFile& file) {
        return valid_utf8(file.path) == valid_utf8(place.path) &&
               (place.sha256.empty() || file.key.content.hex() == place.sha256);
      });
      if (found != files->end()) {
        return found->key;
      }
    }
  }
  std::vector<std::string> paths;
  for (const SnapshotFile& file : versions.back().snapshot->files) {
    paths.push_back(printable(file.path));
  }
  throw Error("{} has no file '{}'. Give its path as reports do{}.", printable(place.submission), printable(place.path),
              paths.empty() ? "" : ", such as " + first_few(paths));
}

std::span<const Token> tokens_on(const Document& document, const CodePlace::Lines& lines) {
  const auto line_of = [](const Position& position) { return std::pair(position.cell, position.line); };
  const auto begins_on = [&](const Token& token) { return line_of(document.position_of(token.begin)); };
  const auto first = std::ranges::lower_bound(document.tokens, line_of(lines.first), {}, begins_on);
  return {first, std::ranges::upper_bound(first, document.tokens.end(), line_of(lines.last), {}, begins_on)};
}

std::string passage_name(std::string_view path, const CodePlace::Lines& lines) {
  const auto cell = [](const Position& at) { return at.cell == 0 ? "" : fmt::format("cell {}:", at.cell); };
  return fmt::format("{}:{}{}-{}{}", base_name(path), cell(lines.first), lines.first.line,
                     lines.last.cell == lines.first.cell ? "" : cell(lines.last), lines.last.line);
}

/// Begins with the indentation of the first line, on which some languages' syntax rests.
std::string passage_text(const Document& document, std::span<const Token> tokens) {
  const std::string_view text = document.source.text;
  const std::string_view line = text.substr(document.line_starts[document.line_of(tokens.front().begin) - 1]);
  return fmt::format("{}{}\n", line.substr(0, line.find_first_not_of(" \t")),
                     text.substr(tokens.front().begin, tokens.back().end - tokens.front().begin));
}

}  // namespace

AllowedCode allow_code(Checker& checker, const CodePlace& place, Signature signature) {
  const Store& store = checker.store();
  const std::shared_ptr<const Document> document = store.library()->document(find_stored_file(store, place));
  const std::span<const Token> tokens = place.lines ? tokens_on(*document, *place.lines) : document->tokens;
  signature.time = now();
  AllowedCode code{.name = place.lines ? passage_name(place.path, *place.lines) : std::string(base_name(place.path)),
                   .allowed = std::move(signature)};
  if (tokens.size() < StarterCode::k_shortest_run) {
    throw Error("{} has too little code to be recognised elsewhere. Give more lines{}.", printable(code.name),
                document->source.cells.empty() ? "" : ", and their cell");
  }
  code.number = store.allowed_code().add(code, document->language,
                                         place.lines ? passage_text(*document, tokens) : document->source.text);
  checker.refresh();  // So that no push has to index the class again.
  return code;
}

void take_back_code(Checker& checker, std::int64_t number, Signature signature) {
  signature.time = now();
  checker.store().allowed_code().take_back(number, signature);
  checker.refresh();
}

}  // namespace twinprint
