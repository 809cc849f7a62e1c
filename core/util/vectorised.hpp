#pragma once

/// Compiles a function for AVX2 as well as for any processor; the loader picks the one that can run.
/// The sanitizers are not yet running when the loader picks, so they get the plain one.
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define TWINPRINT_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define TWINPRINT_VECTORISED
#endif
