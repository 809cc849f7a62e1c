#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/util/mutex.hpp"

namespace twinprint {

/// A constant, such as {"twinprint_webhooks_total", "Webhooks received."}.
struct MetricName {
  const char* name;
  const char* help;
};

/// Values come from a small set, and never name a student.
using MetricLabels = std::map<std::string, std::string>;

/// What /metrics shows. Thread-safe.
class Metrics {
 public:
  void count(const MetricName& metric, const MetricLabels& labels = {}, double amount = 1);
  void set(const MetricName& metric, const MetricLabels& labels, double value);
  /// Adds to a histogram of seconds.
  void observe(const MetricName& metric, const MetricLabels& labels, std::chrono::duration<double> duration);

  /// In Prometheus's text format.
  std::string text() const;

 private:
  struct Series {
    double value = 0;                    ///< A histogram's sum.
    std::vector<std::uint64_t> buckets;  ///< Cumulative; the last one counts everything.
  };
  struct Family {
    std::string type;
    std::string help;
    std::map<MetricLabels, Series> series;
  };

  Series& series(const MetricName& metric, const char* type, const MetricLabels& labels) TWINPRINT_REQUIRES(m_mutex);

  mutable Mutex m_mutex;
  std::map<std::string, Family> m_families TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
