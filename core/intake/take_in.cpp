#include "core/intake/take_in.hpp"

#include <algorithm>
#include <iterator>
#include <memory>

#include <fmt/core.h>

#include "core/intake/file_language.hpp"
#include "core/intake/parse_time.hpp"
#include "core/lang/parser/parse.hpp"
#include "core/model/key_language.hpp"
#include "core/model/unread_files.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

std::variant<Document, Skipped> make_document(DecodedFile decoded, std::string_view language, const Limits& limits,
                                              double time_share) {
  const DecodedFile::Form form = decoded.form;
  SourceText code = code_in(std::move(decoded), language);
  if (code.text.find_first_not_of(" \t\n") == std::string::npos) {
    return Skipped{.reason = Skipped::Reason::empty, .message = "it holds no code. Check that it was saved."};
  }
  if (looks_binary(code.text)) {
    return Skipped{.reason = Skipped::Reason::unreadable, .message = "it is binary, not text. Save it as plain text."};
  }
  if (form != DecodedFile::Form::plain && code.text.size() > limits.file_bytes) {
    const bool is_notebook = form == DecodedFile::Form::notebook;
    return past_limit(is_notebook ? "the notebook has too much code" : "the document has too much text", limits,
                      &Limits::file_bytes);
  }
  return parse(std::move(code), language_of_key(language), limits, time_share);
}

Skipped nothing_to_compare(const Snapshot& snapshot) {
  if (snapshot.skipped.empty()) {
    return {.reason = Skipped::Reason::empty, .message = "it has no files. Check that the work was handed in."};
  }
  const std::string endings = unread_endings(snapshot.skipped, true);
  const bool has_borrowed = std::ranges::any_of(snapshot.skipped, &Skipped::borrowed);
  return {.reason = Skipped::Reason::empty,
          .message = fmt::format("it has no source file that could be read. {}{}",
                                 endings.empty() ? "See what was skipped in it." : endings,
                                 has_borrowed ? " An include pattern brings back what was taken for borrowed." : "")};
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
  Snapshot snapshot;
  std::ranges::transform(tree.skipped, std::back_inserter(snapshot.skipped), with_remedy);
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
  std::optional<std::string> language(language_by_name(file, m_asked_language));
  if (!language) {
    decoded = decode_file(file.bytes);
    auto judged = language_by_content(file, *decoded, neighbours, m_asked_language);
    if (auto* const skipped = std::get_if<Skipped>(&judged)) {
      return std::move(*skipped);
    }
    language = std::get<std::string>(std::move(judged));
  }

  DocumentKey key{.content = ContentId::of(file.bytes), .language = *language};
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
  return parse(code_in(decode_file(bytes), key.language), language_of_key(key.language), limits);
}

Document remake_stored_document(std::string_view bytes, const DocumentKey& key, const Limits& limits) {
  // What a store once took in must give a document, even if today's decoding finds it blank or binary.
  return parse_or_tokenize(code_in(decode_file(bytes), key.language), language_of_key(key.language), limits);
}

}  // namespace twinprint
