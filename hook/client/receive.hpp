#pragma once

#include "hook/client/options.hpp"

// The program's commands. Each returns the exit status.
namespace twinprint::client {

/// The only status that turns a push away. The installed scripts let it in on any other, such as that of a crash.
constexpr int k_refusal_status = 77;

int run_pre_receive(const Options& options);
int run_post_receive(const Options& options);
int run_flush(const Options& options);

}  // namespace twinprint::client
