#include "core/util/parallel.hpp"

#include <algorithm>
#include <future>

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace twinprint {

#ifdef __SANITIZE_THREAD__

// The thread sanitizer cannot see the synchronisation inside the oneTBB library and would call every task a race.
// A plain second thread runs the same work in a way that it can check.

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work) {
  const auto every_second_from = [&](std::size_t first) {
    for (std::size_t index = first; index < count; index += 2) {
      work(index);
    }
  };
  std::future<void> odd = std::async(count > 1 ? std::launch::async : std::launch::deferred, every_second_from, 1);
  every_second_from(0);
  odd.get();
}

void with_threads(unsigned /*threads*/, const std::function<void()>& job) { job(); }

#else

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (count == 1) {
    work(0);
    return;
  }
  // Isolation keeps a waiting thread from picking up outer work, which might want a lock that the caller holds.
  tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, work); });
}

void with_threads(unsigned threads, const std::function<void()>& job) {
  const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
  tbb::task_arena(static_cast<int>(threads == 0 ? cores : std::min(threads, cores))).execute(job);
}

#endif

}  // namespace twinprint
