#pragma once

namespace twinprint {

/// Most urgent first. Each has workers of its own, so no push waits for a slow page or a sweep.
enum class Priority {
  push,        ///< A student waits for the answer.
  request,     ///< Any other caller waits: staff pages, webhooks, metrics.
  background,  ///< Nobody waits. Gives way to pushes before it starts.
};

}  // namespace twinprint
