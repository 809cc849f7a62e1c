#include <algorithm>
#include <ostream>
#include <ranges>
#include <set>

#include <fmt/core.h>

#include "core/report/formats/formats.hpp"
#include "core/report/formats/json_values.hpp"
#include "core/report/formats/page.hpp"
#include "core/report/formats/page_data.hpp"

namespace twinprint {
namespace {

/// Leaves room for the page's own sources within 20 MB.
constexpr std::size_t k_html_data_bytes = 19'000'000;
/// The typical and the nearest unflagged answers of this many of the best pairs come with their code.
constexpr std::size_t k_html_compared_pairs = 100;

/// Each pair and each file is an element of its own, so that the page parses only those that it shows.
std::string data_element(std::string_view id, std::string_view json) {
  return fmt::format("<script type=\"application/json\" id=\"{}\">{}</script>\n", id, json);
}

class EmbeddedData {
 public:
  EmbeddedData(const Report& report, const WriteOptions& options)
      : m_library(report.library), m_elements(data_element("overview", overview_data(report, options))) {}

  /// Adds a pair with its files, unless they do not fit.
  void add(const Finding& finding) {
    if (!finding.explained || holds(finding.a.name, finding.b.name)) {
      return;
    }
    const PairData data = pair_data(finding);
    std::string elements = data_element(fmt::format("pair-{}", m_index.size()), data.pair);
    for (const auto& [id, key] : data.files) {
      if (!m_files.contains(key)) {
        elements += data_element("file-" + id, file_data(*m_library->document(key)));
      }
    }
    const boost::json::array names{to_json(finding.a.name), to_json(finding.b.name)};
    const std::size_t index_bytes = m_index_bytes + json_text(names).size() + 1;
    if (m_elements.size() + elements.size() + index_bytes > k_html_data_bytes) {
      return;
    }
    m_elements += elements;
    m_index.emplace_back(names);
    m_index_bytes = index_bytes;
    m_pairs.emplace(std::minmax(finding.a.name, finding.b.name));
    for (const auto& [id, key] : data.files) {
      m_files.insert(key);
    }
  }

  bool holds(const std::string& a, const std::string& b) const { return m_pairs.contains(std::minmax(a, b)); }

  std::string finish(bool is_case) const {
    return m_elements +
           data_element("contents", json_text(boost::json::object{{"is_case", is_case}, {"pairs", m_index}}));
  }

 private:
  std::shared_ptr<const Library> m_library;
  std::string m_elements;
  boost::json::array m_index;
  std::size_t m_index_bytes = 0;
  std::set<std::pair<std::string, std::string>> m_pairs;
  std::set<DocumentKey> m_files;
};

void add_neighbours(EmbeddedData& data, const FindingSide& side, const PairLookup& compare) {
  for (const std::optional<Neighbour>& neighbour : {side.typical, side.nearest_unflagged}) {
    if (neighbour && !data.holds(side.name, neighbour->name)) {
      if (const auto finding = compare(side.name, neighbour->name)) {
        data.add(*finding);
      }
    }
  }
}

}  // namespace

void write_html(std::ostream& out, const Report& report, const WriteOptions& options) {
  const bool is_case = !options.case_of.empty();
  EmbeddedData data(report, options);
  for (const Finding& finding : report.findings) {
    data.add(finding);
  }
  if (options.compare && !is_case) {
    for (const Finding& finding : report.findings | std::views::take(k_html_compared_pairs)) {
      add_neighbours(data, finding.a, options.compare);
      add_neighbours(data, finding.b, options.compare);
    }
  }
  out << html_page(data.finish(is_case));
}

}  // namespace twinprint
