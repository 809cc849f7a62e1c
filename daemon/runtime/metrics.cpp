#include "daemon/runtime/metrics.hpp"

#include <array>
#include <limits>

#include <fmt/core.h>

namespace twinprint {
namespace {

constexpr std::array k_bucket_seconds{0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1,
                                      0.2,   0.5,   1.0,   2.0,  5.0,  10.0, std::numeric_limits<double>::infinity()};

std::string escape_label(const std::string& value) {
  std::string escaped;
  for (const char character : value) {
    if (character == '\\' || character == '"' || character == '\n') {
      escaped += '\\';
    }
    escaped += character == '\n' ? 'n' : character;
  }
  return escaped;
}

std::string sample_line(const std::string& name, const MetricLabels& labels, double value) {
  std::string list;
  for (const auto& [label, text] : labels) {
    list += fmt::format("{}{}=\"{}\"", list.empty() ? "{" : ",", label, escape_label(text));
  }
  return fmt::format("{}{}{} {}\n", name, list, list.empty() ? "" : "}", value);
}

std::string histogram_lines(const std::string& name, const MetricLabels& labels,
                            const std::vector<std::uint64_t>& buckets, double sum) {
  std::string lines;
  MetricLabels bounded = labels;
  for (std::size_t index = 0; index < buckets.size(); ++index) {
    bounded["le"] = index + 1 == buckets.size() ? "+Inf" : fmt::format("{}", k_bucket_seconds.at(index));
    lines += sample_line(name + "_bucket", bounded, static_cast<double>(buckets[index]));
  }
  return lines + sample_line(name + "_sum", labels, sum) +
         sample_line(name + "_count", labels, static_cast<double>(buckets.back()));
}

}  // namespace

Metrics::Series& Metrics::series(const MetricName& metric, const char* type, const MetricLabels& labels) {
  return m_families.try_emplace(metric.name, Family{.type = type, .help = metric.help}).first->second.series[labels];
}

void Metrics::count(const MetricName& metric, const MetricLabels& labels, double amount) {
  const Lock lock(m_mutex);
  series(metric, "counter", labels).value += amount;
}

void Metrics::set(const MetricName& metric, const MetricLabels& labels, double value) {
  const Lock lock(m_mutex);
  series(metric, "gauge", labels).value = value;
}

void Metrics::observe(const MetricName& metric, const MetricLabels& labels, std::chrono::duration<double> duration) {
  const Lock lock(m_mutex);
  Series& histogram = series(metric, "histogram", labels);
  histogram.value += duration.count();
  histogram.buckets.resize(k_bucket_seconds.size());
  for (std::size_t index = 0; index < k_bucket_seconds.size(); ++index) {
    histogram.buckets[index] += duration.count() <= k_bucket_seconds.at(index) ? 1 : 0;
  }
}

std::string Metrics::text() const {
  const Lock lock(m_mutex);
  std::string lines;
  for (const auto& [name, family] : m_families) {
    lines += fmt::format("# HELP {0} {1}\n# TYPE {0} {2}\n", name, family.help, family.type);
    for (const auto& [labels, one] : family.series) {
      lines += one.buckets.empty() ? sample_line(name, labels, one.value)
                                   : histogram_lines(name, labels, one.buckets, one.value);
    }
  }
  return lines;
}

}  // namespace twinprint
