#include "core/intake/take_in.hpp"

#include <algorithm>
#include <memory>

#include "core/intake/parse_time.hpp"
#include "core/lang/parser/parse.hpp"
#include "core/source/decode/decode.hpp"
#include "core/source/decode/notebook.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

struct DecodedFile {
  SourceText source;
  std::optional<std::string> notebook_language;  ///< Set for every notebook, if only to "".
};

/// Goes by content alone, as a DocumentKey has no path.
DecodedFile decode_file(std::string_view bytes) {
  SourceText source = decode(bytes);
  if (std::optional<Notebook> notebook = read_notebook(source.text)) {
    return {.source = std::move(notebook->code), .notebook_language = std::move(notebook->language)};
  }
  return {.source = std::move(source)};
}

/// A kernel such as "c++17" or "R" is known by its name without the version.
std::optional<std::string_view> language_of_kernel(std::string_view kernel) {
  return find_language(kernel.substr(0, kernel.find_first_of("0123456789")));
}

std::variant<Document, Skipped> make_document(DecodedFile decoded, std::string_view language, const Limits& limits,
                                              double time_share) {
  const std::string& text = decoded.source.text;
  if (text.find_first_not_of(" \t\n") == std::string::npos) {
    return Skipped{.reason = Skipped::Reason::empty, .message = "it holds no code. Check that it was saved."};
  }
  if (looks_binary(text)) {
    return Skipped{.reason = Skipped::Reason::unreadable, .message = "it is binary, not text. Save it as plain text."};
  }
  if (decoded.notebook_language && text.size() > limits.file_bytes) {
    return past_limit("the notebook has too much code", limits, &Limits::file_bytes);
  }
  return parse(std::move(decoded.source), language, limits, time_share);
}

/// For a file whose name does not settle its language.
std::variant<std::string_view, Skipped> language_by_content(const RawFile& file, const DecodedFile& decoded,
                                                            const Neighbours& neighbours, std::string_view asked) {
  const bool blank = decoded.source.text.empty();
  if (is_notebook_name(file.path) && !decoded.notebook_language && !blank) {
    return Skipped{
        .reason = Skipped::Reason::unreadable,
        .message = "it cannot be read as a notebook. Open it in Jupyter, clear its outputs and save it again."};
  }
  std::optional<std::string_view> language;
  if (decoded.notebook_language && asked.empty()) {
    language = language_of_kernel(*decoded.notebook_language);
  }
  if (!language && !is_compiled_program(file.path, decoded.source.text)) {
    language = choose_language(file.path, decoded.source.text, neighbours, asked);
  }
  if (!language) {
    return Skipped{.reason = Skipped::Reason::not_source, .message = "not source code, going by its content."};
  }
  return *language;
}

Skipped nothing_to_compare(const Snapshot& snapshot) {
  return {.reason = Skipped::Reason::empty,
          .message = snapshot.skipped.empty()
                         ? "it has no files. Check that the work was handed in."
                         : "it has no source file that could be read. See what was skipped in it; an include "
                           "pattern or a forced language may bring that in."};
}

}  // namespace

Intake::Intake(const ReadOptions& options, Library& library)
    : m_limits(options.limits), m_asked_language(asked_language(options.language)), m_library(library) {}

std::vector<SnapshotFile> Intake::take_in_files(const std::vector<RawFile>& files, std::vector<Skipped>& skipped) {
  Neighbours neighbours;
  for (const RawFile& file : files) {
    neighbours.add(file.path);
  }
  const std::vector<double> time_shares = parse_time_shares(files);
  std::vector<std::variant<DocumentKey, Skipped>> outcomes(files.size());
  parallel_for(outcomes.size(), [&](std::size_t index) {
    outcomes[index] = take_in_file(files[index], neighbours, time_shares[index]);
  });

  std::vector<SnapshotFile> taken;
  for (std::size_t index = 0; index < outcomes.size(); ++index) {
    if (auto* const key = std::get_if<DocumentKey>(&outcomes[index])) {
      taken.push_back({.path = files[index].path, .key = std::move(*key)});
    } else {
      skipped.push_back(std::get<Skipped>(std::move(outcomes[index])));
      skipped.back().path = files[index].path;
    }
  }
  return taken;
}

Snapshot Intake::take_in(const RawTree& tree) {
  Snapshot snapshot{.skipped = tree.skipped};
  snapshot.files = take_in_files(tree.files, snapshot.skipped);
  std::vector<Skipped> listed_already;
  snapshot.borrowed = take_in_files(tree.borrowed, listed_already);
  const auto explains_all = [](const Skipped& skipped) { return skipped.path.empty() && needs_attention(skipped); };
  if (snapshot.files.empty() && std::ranges::none_of(snapshot.skipped, explains_all)) {
    snapshot.skipped.push_back(nothing_to_compare(snapshot));
  }
  std::ranges::stable_sort(snapshot.skipped, {}, &Skipped::path);
  return snapshot;
}

std::variant<DocumentKey, Skipped> Intake::take_in_file(const RawFile& file, const Neighbours& neighbours,
                                                        double time_share) {
  std::optional<DecodedFile> decoded;
  std::optional<std::string_view> language;
  if (!is_notebook_name(file.path) && !language_needs_text(file.path, m_asked_language)) {
    language = choose_language(file.path, "", neighbours, m_asked_language);
  }
  if (!language) {
    decoded = decode_file(file.bytes);
    auto judged = language_by_content(file, *decoded, neighbours, m_asked_language);
    if (auto* const skipped = std::get_if<Skipped>(&judged)) {
      return std::move(*skipped);
    }
    language = std::get<std::string_view>(judged);
  }

  DocumentKey key{.content = ContentId::of(file.bytes), .language = std::string(*language)};
  Attempt& attempt = attempt_for(key);
  const Lock lock(attempt.mutex);
  // A file that ran out of time in a large submission gets the time that it is due in a smaller one.
  if (time_share > attempt.time_share && !m_library.contains(key)) {
    auto made = make_document(decoded ? std::move(*decoded) : decode_file(file.bytes), *language, m_limits, time_share);
    if (auto* const document = std::get_if<Document>(&made)) {
      m_library.add(key, file.bytes, std::make_shared<const Document>(std::move(*document)));
      attempt.refusal.reset();
    } else {
      attempt.refusal = std::get<Skipped>(std::move(made));
    }
  }
  attempt.time_share = attempt.refusal ? std::max(attempt.time_share, time_share) : 1;
  if (attempt.refusal) {
    return *attempt.refusal;
  }
  return key;
}

Intake::Attempt& Intake::attempt_for(const DocumentKey& key) {
  const Lock lock(m_mutex);
  return m_attempts[key];
}

bool is_compiled_program(std::string_view path, std::string_view text) {
  return looks_binary(text) && !choose_language(path, "");
}

Snapshot take_in(const RawTree& tree, const ReadOptions& options, Library& library) {
  return Intake(options, library).take_in(tree);
}

std::variant<Document, Skipped> remake_document(std::string_view bytes, const DocumentKey& key, const Limits& limits) {
  return make_document(decode_file(bytes), key.language, limits, 1);
}

}  // namespace twinprint
