#include "core/score/cohort_index.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "core/detect/catalog.hpp"
#include "core/index/profile.hpp"
#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// Raise it when the profile record, the marking of starter code or the choice of long texts changes.
constexpr int k_profile_version = 3;

}  // namespace

CohortIndex::CohortIndex(Settings settings, std::shared_ptr<Library> library, DetectorMaker make)
    : m_settings(std::move(settings)), m_library(std::move(library)), m_make_detector(std::move(make)) {
  validate(m_settings);
  start_detectors();
}

void CohortIndex::start_detectors() {
  m_detectors.clear();
  for (const DetectorChoice& choice : m_settings.detectors) {
    std::unique_ptr<Detector> instance = m_make_detector(choice);
    std::optional<double> threshold = instance->flag_threshold();
    if (threshold && m_settings.threshold) {
      threshold = m_settings.threshold;
    }
    m_detectors.push_back({choice.name, threshold, std::move(instance), FingerprintIndex(m_table)});
  }
}

void CohortIndex::add(std::span<const Version> versions) {
  std::set<DocumentKey> starter_documents;
  for (const Version& version : versions) {
    if (version.author.standing != Standing::starter) {
      m_table.add(version);
      continue;
    }
    m_starters.push_back(version);
    // A library that was handed out is starter code too, wherever a student moves it.
    for (const auto* files : {&version.snapshot->files, &version.snapshot->borrowed}) {
      for (const SnapshotFile& file : *files) {
        starter_documents.insert(file.key);
      }
    }
  }
  for (const DocumentKey& key : starter_documents) {
    if (m_starter_code.add(*m_library->document(key))) {
      start_detectors();
    }
  }
  for (IndexedDetector& detector : m_detectors) {
    catch_up(detector);
  }
}

void CohortIndex::allow(const Document& code) {
  if (m_starter_code.add(code)) {
    start_detectors();
    add({});
  }
}

Profile CohortIndex::profile_of(const IndexedDetector& detector, const DocumentKey& key) const {
  const std::string scheme = fmt::format("{} profile={} starter={:x}", detector.instance->scheme(), k_profile_version,
                                         m_starter_code.digest());
  return decode_profile(m_library->derived(key, scheme, [&](const Document& document) {
    return encode_profile(make_profile(*detector.instance, document));
  }));
}

void CohortIndex::catch_up(IndexedDetector& detector) const {
  const auto keys = std::span(m_table.documents()).subspan(detector.index.document_count());
  std::vector<Profile> profiles(keys.size());
  parallel_for(keys.size(), [&](std::size_t i) { profiles[i] = profile_of(detector, keys[i]); });
  const std::vector<AddedVersions> added = versions_added_since(m_table, detector.index.version_count());
  detector.index.catch_up(std::move(profiles));
  detector.instance->learn(detector.index, added);
}

Profile CohortIndex::make_profile(const Detector& instance, const Document& document) const {
  Profile profile = instance.profile(MarkedDocument(document, m_starter_code));
  for (const LongText& text : long_texts(document)) {
    if (!m_starter_code.has_text(text.hash)) {
      profile.texts.push_back(text.hash);
    }
  }
  sort_unique(profile.texts);
  return profile;
}

}  // namespace twinprint
