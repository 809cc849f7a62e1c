#include "daemon/runtime/live_course.hpp"

#include <exception>
#include <map>
#include <utility>

#include "config/open.hpp"
#include "core/intake/stamp.hpp"
#include "core/util/error.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// One reading of the course file.
struct LiveCourse::Generation {
  struct Slot {
    Mutex opening;  ///< Of its own, so that a slow store holds up no other assignment.
    std::shared_ptr<Checker> checker TWINPRINT_GUARDED_BY(opening);
    std::string problem;  ///< Guarded by LiveCourse's mutex.
  };

  explicit Generation(const std::filesystem::path& file)
      : stamp(content_stamp(file)), course(std::make_shared<Course>(load_course(file))) {
    for (const Assignment& assignment : course->assignments) {
      slots.try_emplace(assignment.name);
    }
  }

  std::string stamp;
  std::shared_ptr<const Course> course;
  std::map<std::string, Slot> slots;
};

struct LiveCourse::State {
  std::filesystem::path file;
  Mutex mutex;
  std::shared_ptr<Generation> generation TWINPRINT_GUARDED_BY(mutex);

  std::shared_ptr<Generation> current() {
    const Lock lock(mutex);
    return generation;
  }

  void set_problem(Generation::Slot& slot, std::string problem) {
    const Lock lock(mutex);
    slot.problem = std::move(problem);
  }
};

LiveCourse::LiveCourse(std::filesystem::path file) : m_state(std::make_unique<State>()) {
  m_state->file = std::move(file);
  m_state->generation = std::make_shared<Generation>(m_state->file);
}

LiveCourse::~LiveCourse() = default;

std::shared_ptr<const Course> LiveCourse::course() const { return m_state->current()->course; }

std::shared_ptr<Checker> LiveCourse::checker(const std::string& assignment) {
  const std::shared_ptr<Generation> generation = m_state->current();
  const auto found = generation->slots.find(assignment);
  if (found == generation->slots.end()) {
    return nullptr;
  }
  Generation::Slot& slot = found->second;
  const Lock lock(slot.opening);
  if (!slot.checker) {
    try {
      slot.checker = open_assignment(*generation->course, generation->course->assignment(assignment));
      m_state->set_problem(slot, "");
    } catch (const std::exception& error) {
      m_state->set_problem(slot, assignment + ": " + error.what());
      throw;
    }
  }
  return slot.checker;
}

std::vector<std::string> LiveCourse::problems() const {
  const Lock lock(m_state->mutex);
  std::vector<std::string> sentences;
  for (const auto& [name, slot] : m_state->generation->slots) {
    if (!slot.problem.empty()) {
      sentences.push_back(slot.problem);
    }
  }
  return sentences;
}

bool LiveCourse::is_outdated() const { return content_stamp(m_state->file) != m_state->current()->stamp; }

void LiveCourse::reload() {
  auto generation = std::make_shared<Generation>(m_state->file);
  const std::shared_ptr<const Course> before = course();
  const Course& after = *generation->course;
  if (after.store != before->store || after.socket != before->socket || after.hook.spool != before->hook.spool) {
    throw Error("store, socket and hook.spool cannot change while the daemon runs. Restart it to move them.");
  }
  const Lock lock(m_state->mutex);
  m_state->generation.swap(generation);
}

}  // namespace twinprint
