#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <variant>

#include "core/lang/languages.hpp"
#include "core/model/library.hpp"
#include "core/model/snapshot.hpp"
#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// Decodes the files, chooses their languages, and parses and adds those that the library lacks, in parallel.
/// A bad file becomes Skipped, as does a submission with no source at all. The origin is left to the caller.
/// Thread-safe. Throws Error only for an unknown forced language, or when the library does.
Snapshot take_in(const RawTree& tree, const ReadOptions& options, Library& library);

/// Makes again the document that take_in() made of these bytes.
std::variant<Document, Skipped> remake_document(std::string_view bytes, const DocumentKey& key,
                                                const Limits& limits = {});

/// The same for a file that a store holds, which is tokenized where the grammar refuses it.
Document remake_stored_document(std::string_view bytes, const DocumentKey& key, const Limits& limits);

/// Whether decoded text is binary under a name that does not claim to be source. That is no cause for a warning.
bool is_compiled_program(std::string_view path, std::string_view text);

/// take_in() for many trees at once: equal content is parsed once, even by two threads. What was refused is tried again
/// only where it may take more time.
class Intake {
 public:
  /// The library must outlive it.
  Intake(const ReadOptions& options, Library& library);

  Snapshot take_in(const RawTree& tree);

 private:
  struct Attempt {
    Mutex mutex;
    double time_share TWINPRINT_GUARDED_BY(mutex) = 0;  ///< Only a larger share of parsing time is worth another try.
    std::optional<Skipped> refusal TWINPRINT_GUARDED_BY(mutex);
  };

  /// Appends those that cannot be read to `skipped`.
  std::vector<SnapshotFile> take_in_files(const std::vector<RawFile>& files, std::vector<Skipped>& skipped);
  std::variant<DocumentKey, Skipped> take_in_file(const RawFile& file, const Neighbours& neighbours, double time_share);
  Attempt& attempt_for(const DocumentKey& key);

  Limits m_limits;
  std::string_view m_asked_language;
  Library& m_library;
  Mutex m_mutex;
  std::map<DocumentKey, Attempt> m_attempts TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
