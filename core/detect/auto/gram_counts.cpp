#include "core/detect/auto/gram_counts.hpp"

#include <random>
#include <utility>

namespace twinprint {
namespace {

// Drawn anew in each process, so that nobody can write code whose grams crowd one part of the table.
const std::uint32_t k_cell_multiplier = std::random_device{}() | 1U;

}  // namespace

std::size_t GramCounts::home_of(std::uint32_t gram) const {
  return (std::uint64_t{gram * k_cell_multiplier} * m_cells.size()) >> 32U;
}

std::size_t GramCounts::find(std::span<const std::uint32_t> grams, std::size_t index) const {
  constexpr std::size_t look_ahead = 24;
  if (index + look_ahead < grams.size()) {
    __builtin_prefetch(&m_cells[home_of(grams[index + look_ahead])]);
  }
  std::size_t place = home_of(grams[index]);
  while (m_cells[place].gram != grams[index] && m_cells[place].count != 0) {
    place = (place + 1) & (m_cells.size() - 1);
  }
  return place;
}

void GramCounts::grow() {
  for (const Cell& cell : std::exchange(m_cells, std::vector<Cell>(2 * m_cells.size()))) {
    if (cell.count != 0) {
      m_cells[find({&cell.gram, 1}, 0)] = cell;
    }
  }
}

void GramCounts::count(std::span<const std::uint32_t> grams) {
  constexpr double fullest = 0.6;
  while (static_cast<double>(m_used + grams.size()) > fullest * static_cast<double>(m_cells.size())) {
    grow();
  }
  for (std::size_t index = 0; index < grams.size(); ++index) {
    Cell& cell = m_cells[find(grams, index)];
    m_used += cell.count == 0 ? 1 : 0;
    cell = {grams[index], cell.count + 1};
  }
}

std::vector<std::uint32_t> GramCounts::counts_of(std::span<const std::uint32_t> grams) const {
  std::vector<std::uint32_t> counts(grams.size());
  for (std::size_t index = 0; index < grams.size(); ++index) {
    counts[index] = m_cells[find(grams, index)].count;
  }
  return counts;
}

}  // namespace twinprint
