#include "core/rank/indexed_class.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "core/detect/catalog.hpp"
#include "core/rank/auto/auto_method.hpp"
#include "core/rank/pairwise_method.hpp"
#include "core/rank/texts.hpp"
#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// Raise it when the profile record, the marking of starter code or the choice of telling texts changes.
constexpr int k_profile_version = 2;

}  // namespace

IndexedClass::IndexedClass(Settings settings, std::shared_ptr<Library> library)
    : m_settings(std::move(settings)), m_library(std::move(library)) {
  validate(m_settings);
  start_tracks();
}

void IndexedClass::start_tracks() {
  m_tracks.clear();
  for (const DetectorChoice& choice : m_settings.detectors) {
    std::unique_ptr<Method> method = choice.name == auto_detector().name
                                         ? make_auto_method()
                                         : make_pairwise_method(make_detector(choice), m_settings.common_share);
    std::optional<double> threshold = method->flag_threshold();
    if (threshold && m_settings.threshold) {
      threshold = m_settings.threshold;
    }
    m_tracks.push_back({choice.name, threshold, std::move(method), ClassIndex(m_register)});
  }
}

void IndexedClass::add(std::span<const HandIn> hand_ins) {
  std::set<DocumentKey> starter_documents;
  for (const HandIn& hand_in : hand_ins) {
    if (hand_in.author.standing != Standing::starter) {
      m_register.add(hand_in);
      continue;
    }
    m_starters.push_back(hand_in);
    for (const SnapshotFile& file : hand_in.snapshot->files) {
      starter_documents.insert(file.key);
    }
  }
  for (const DocumentKey& key : starter_documents) {
    if (m_starter_code.add(*m_library->document(key))) {
      start_tracks();
    }
  }
  for (Track& track : m_tracks) {
    catch_up(track);
  }
}

void IndexedClass::catch_up(Track& track) const {
  const std::string scheme =
      fmt::format("{} profile={} starter={:x}", track.method->scheme(), k_profile_version, m_starter_code.digest());
  const auto keys = std::span(m_register.documents()).subspan(track.index.document_count());
  std::vector<Profile> profiles(keys.size());
  parallel_for(keys.size(), [&](std::size_t i) {
    profiles[i] = decode_profile(m_library->derived(keys[i], scheme, [&](const Document& document) {
      return encode_profile(make_profile(*track.method, document));
    }));
  });
  const std::vector<Arrivals> arrivals = arrivals_since(m_register, track.index.version_count());
  track.index.catch_up(std::move(profiles));
  track.method->learn(track.index, arrivals);
}

Profile IndexedClass::make_profile(const Method& method, const Document& document) const {
  Profile profile = method.profile(MarkedDocument(document, m_starter_code));
  for (const TellingText& text : telling_texts(document)) {
    if (!m_starter_code.has_text(text.hash)) {
      profile.texts.push_back(text.hash);
    }
  }
  sort_unique(profile.texts);
  return profile;
}

}  // namespace twinprint
