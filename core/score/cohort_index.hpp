#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/index/starter_code.hpp"
#include "core/model/library.hpp"
#include "core/model/settings.hpp"

namespace twinprint {

/// One chosen detector with its index of the class.
struct IndexedDetector {
  std::string name;
  std::optional<double> threshold;
  std::unique_ptr<Detector> instance;
  FingerprintIndex index;
};

/// All that a Cohort keeps in memory, and how it is brought up to date.
class CohortIndex {
 public:
  using DetectorMaker = std::function<std::unique_ptr<Detector>(const DetectorChoice&)>;

  /// `make` is for measuring a detector with other constants than its own.
  CohortIndex(Settings settings, std::shared_ptr<Library> library, DetectorMaker make = make_detector);
  CohortIndex(const CohortIndex&) = delete;
  CohortIndex& operator=(const CohortIndex&) = delete;

  void add(std::span<const Version> versions);
  void allow(const Document& code);

  const Settings& settings() const { return m_settings; }
  const std::shared_ptr<Library>& library() const { return m_library; }
  const SubmissionTable& table() const { return m_table; }
  std::span<const IndexedDetector> detectors() const { return m_detectors; }
  /// The versions of starter code, which the table does not hold.
  std::span<const Version> starters() const { return m_starters; }
  const StarterCode& starter_code() const { return m_starter_code; }

  std::shared_ptr<const Document> load(DocumentId id) const { return m_library->document(m_table.documents()[id]); }

  /// What a detector's index holds for a document, or would.
  Profile profile_of(const IndexedDetector& detector, const DocumentKey& key) const;

 private:
  void start_detectors();
  void catch_up(IndexedDetector& detector) const;
  Profile make_profile(const Detector& instance, const Document& document) const;

  Settings m_settings;
  std::shared_ptr<Library> m_library;
  DetectorMaker m_make_detector;
  StarterCode m_starter_code;
  std::vector<Version> m_starters;
  SubmissionTable m_table;
  std::vector<IndexedDetector> m_detectors;
};

}  // namespace twinprint
