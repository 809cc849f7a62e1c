#pragma once

#include <map>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

#include "core/util/mutex.hpp"
#include "daemon/push/folder_watch.hpp"
#include "daemon/push/notice.hpp"
#include "daemon/push/spool.hpp"
#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Takes the spool's notices in, each assignment's in the order of their times. A notice is removed only after it is
/// stored, and storing it twice changes nothing, so a crash loses none and doubles none. Thread-safe.
/// Assignments that share their repositories have one backlog, under the name of the first.
class Backlog {
 public:
  explicit Backlog(Services& services);

  /// Takes in what waits for one assignment. Call it before answering a push, or a student could be warned of a copy
  /// of their own work. False if that was not done by the deadline. Throws Error for a fault of the store.
  bool catch_up(const std::string& assignment, Timestamp deadline);

  /// Takes in notices as they come, until stopped. For one thread.
  void follow(const std::stop_token& stop);

  /// Records a notice, wherever it came from. Throws as record_notice() does, once every assignment
  /// has had its turn.
  void record(const Notice& notice, std::span<const Ownership> owners);

 private:
  void record_in(const Notice& notice, const Ownership& owner);
  /// The notices' names by assignment. Removes those that belong to none.
  std::map<std::string, std::vector<std::string>> sort_spool();
  std::optional<std::string> assignment_of(const std::string& name);
  /// Sets aside one that cannot be read.
  std::optional<Notice> load(const std::string& name);
  bool replay(const std::string& assignment, const std::vector<std::string>& names, Timestamp deadline,
              const std::stop_token& stop);
  void replay_one(const std::string& name);

  Services& m_services;
  Spool m_spool;
  FolderWatch m_arrivals;
  Mutex m_mutex;
  std::map<std::string, std::string> m_sorted
      TWINPRINT_GUARDED_BY(m_mutex);  ///< Assignments by notice, so that each is read once for this.
  /// By assignment. Each is held while its notices are replayed.
  std::map<std::string, std::timed_mutex> m_turns TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
