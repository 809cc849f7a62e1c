#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rank/library.hpp"
#include "core/rank/method.hpp"
#include "core/rank/settings.hpp"
#include "core/rank/starter_code.hpp"

namespace twinprint {

/// One chosen detector with its index of the class.
struct Track {
  std::string detector;
  std::optional<double> threshold;
  std::unique_ptr<Method> method;
  ClassIndex index;
};

/// All that a Cohort keeps in memory, and how it is brought up to date.
class IndexedClass {
 public:
  IndexedClass(Settings settings, std::shared_ptr<Library> library);
  IndexedClass(const IndexedClass&) = delete;
  IndexedClass& operator=(const IndexedClass&) = delete;

  void add(std::span<const HandIn> hand_ins);

  const Settings& settings() const { return m_settings; }
  const std::shared_ptr<Library>& library() const { return m_library; }
  const Register& roll() const { return m_register; }
  std::span<const Track> tracks() const { return m_tracks; }
  /// The versions of starter code, which the register does not hold.
  std::span<const HandIn> starters() const { return m_starters; }
  const StarterCode& starter_code() const { return m_starter_code; }

  std::shared_ptr<const Document> load(DocumentId id) const { return m_library->document(m_register.documents()[id]); }

 private:
  void start_tracks();
  void catch_up(Track& track) const;
  Profile make_profile(const Method& method, const Document& document) const;

  Settings m_settings;
  std::shared_ptr<Library> m_library;
  StarterCode m_starter_code;
  std::vector<HandIn> m_starters;
  Register m_register;
  std::vector<Track> m_tracks;
};

}  // namespace twinprint
