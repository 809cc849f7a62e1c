#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace twinprint::rewrite {

/// A directed graph over small numbers, to be searched once.
class Graph {
 public:
  void add(std::uint32_t from, std::uint32_t to) { m_edges.push_back({from, to}); }

  /// For each vertex below `size`, whether a path leads to it. In linear time.
  std::vector<bool> reached_from(std::uint32_t start, std::size_t size) const {
    constexpr std::uint32_t no_edge = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> first_edge(size, no_edge);
    std::vector<std::uint32_t> next_edge(m_edges.size());
    for (std::uint32_t edge = 0; edge < m_edges.size(); ++edge) {
      next_edge[edge] = first_edge[m_edges[edge].from];
      first_edge[m_edges[edge].from] = edge;
    }
    std::vector<bool> reached(size);
    reached[start] = true;
    for (std::vector<std::uint32_t> waiting = {start}; !waiting.empty();) {
      const std::uint32_t vertex = waiting.back();
      waiting.pop_back();
      for (std::uint32_t edge = first_edge[vertex]; edge != no_edge; edge = next_edge[edge]) {
        if (!reached[m_edges[edge].to]) {
          reached[m_edges[edge].to] = true;
          waiting.push_back(m_edges[edge].to);
        }
      }
    }
    return reached;
  }

 private:
  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
  };

  std::vector<Edge> m_edges;
};

}  // namespace twinprint::rewrite
