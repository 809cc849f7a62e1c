#pragma once

namespace twinprint {

/// Most urgent first. Each has workers of its own, so no push waits for a slow page or a sweep.
enum class Priority {
  push,        ///< A student waits for the answer.
  request,     ///< Quick, and the caller has little patience: webhooks, metrics.
  background,  ///< May take long, as the staff's pages do. Gives way to pushes before it starts.
};

}  // namespace twinprint
