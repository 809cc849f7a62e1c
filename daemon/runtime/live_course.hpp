#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "config/course.hpp"
#include "core/check/checker.hpp"

namespace twinprint {

/// The course file as last loaded, and one Checker for each of its assignments. Thread-safe.
/// Ask again for each request or run, as a reload replaces both.
class LiveCourse {
 public:
  /// Throws Error for a bad course file. Opens no store yet.
  explicit LiveCourse(std::filesystem::path file);
  LiveCourse(const LiveCourse&) = delete;
  LiveCourse& operator=(const LiveCourse&) = delete;
  ~LiveCourse();

  std::shared_ptr<const Course> course() const;

  /// Opens the assignment's store on first use. Null for an unknown name. Throws Error while the store cannot be
  /// opened, which affects no other assignment.
  std::shared_ptr<Checker> checker(const std::string& assignment);

  /// Why stores could not be opened when they were last tried, a sentence each.
  std::vector<std::string> problems() const;

  /// Whether the course file has been written to since it was loaded. Cheap.
  bool is_outdated() const;

  /// Reads the course file again. Throws Error, and keeps the old one, if it is bad or moves the store, the socket or
  /// the spool.
  void reload();

 private:
  struct Generation;
  struct State;
  std::unique_ptr<State> m_state;
};

}  // namespace twinprint
