#pragma once

#include <mutex>

// Clang checks these annotations in `./dev lint`. It cannot see into the standard library's mutexes, so the two types
// here stand in for them. A mutex that is timed, shared or waited on stays a standard one, and a comment says what it
// guards.
#ifdef __clang__
#define TWINPRINT_THREAD_SAFETY(attribute) __attribute__((attribute))
#else
#define TWINPRINT_THREAD_SAFETY(attribute)
#endif
#define TWINPRINT_GUARDED_BY(mutex) TWINPRINT_THREAD_SAFETY(guarded_by(mutex))
#define TWINPRINT_REQUIRES(mutex) TWINPRINT_THREAD_SAFETY(requires_capability(mutex))

namespace twinprint {

class TWINPRINT_THREAD_SAFETY(capability("mutex")) Mutex {
  friend class Lock;
  std::mutex m_mutex;
};

/// Holds a Mutex until it ends, or until unlock().
class TWINPRINT_THREAD_SAFETY(scoped_lockable) Lock {
 public:
  explicit Lock(Mutex& mutex) TWINPRINT_THREAD_SAFETY(acquire_capability(mutex)) : m_lock(mutex.m_mutex) {}
  ~Lock() TWINPRINT_THREAD_SAFETY(release_capability()) = default;

  void unlock() TWINPRINT_THREAD_SAFETY(release_capability()) { m_lock.unlock(); }

 private:
  std::unique_lock<std::mutex> m_lock;
};

}  // namespace twinprint
