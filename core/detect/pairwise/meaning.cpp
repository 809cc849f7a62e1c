#include "core/detect/pairwise/meaning.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

#include "core/util/hash.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

constexpr std::array k_loop_calls{spelling_of("forEach"), spelling_of("for_each"), spelling_of("ForEach")};
constexpr std::array k_collection_calls{spelling_of("map"),        spelling_of("flatMap"),   spelling_of("flat_map"),
                                        spelling_of("compactMap"), spelling_of("filter"),    spelling_of("reduce"),
                                        spelling_of("fold"),       spelling_of("foldl"),     spelling_of("foldr"),
                                        spelling_of("copy_if"),    spelling_of("Select"),    spelling_of("Where"),
                                        spelling_of("accumulate"), spelling_of("transform"), spelling_of("Aggregate")};

GraphNode kind_of_call(std::uint32_t name) {
  if (std::ranges::count(k_loop_calls, name) > 0) {
    return GraphNode::loop;
  }
  return std::ranges::count(k_collection_calls, name) > 0 ? GraphNode::collection_operation : GraphNode::call;
}

class MeaningReader {
 public:
  MeaningReader(const Document& document, std::span<const TokenMark> marks) : m_document(document), m_marks(marks) {}

  Meaning read(Stretch nodes) && {
    for (std::uint32_t index = nodes.first; index < nodes.end;) {
      const Node& node = m_document.nodes[index];
      while (m_ancestors.back().end_node <= index) {
        m_ancestors.pop_back();
      }
      const Place place = place_of(index);
      const bool is_type = (node.role == Role::type || node.slot == Slot::type) && !defines_members(index);
      if (is_own(node) && is_type) {
        add_type(node);
      } else if (is_own(node)) {
        visit(index, place);
      }
      m_ancestors.push_back(place);
      const bool is_opaque =
          is_type || node.role == Role::literal || node.role == Role::import || node.role == Role::modifier;
      index = is_opaque ? node.end_node : index + 1;
    }
    return finish();
  }

 private:
  /// Which part of the nearest function a node is in.
  enum class Part : std::uint8_t { body, name, parameters };

  /// Where a node stands. The items of a list or pattern have the slot and owner of the whole, as in `a, b = pair`.
  struct Place {
    std::uint32_t end_node;
    Role role;
    Part part;
    Slot slot;
    Role owner;  ///< Of the node whose slot that is.
    bool is_list;
  };

  struct Variable {
    bool defined = false;
    bool used = false;
    bool parameter = false;
  };

  bool is_own(const Node& node) const {
    return node.first_token < node.end_token && (m_marks.empty() || m_marks[node.first_token] == TokenMark::own);
  }

  /// In C and C++ a class with all its methods stands where a type does.
  bool defines_members(std::uint32_t index) const {
    const std::span<const Node> inside =
        std::span(m_document.nodes).first(m_document.nodes[index].end_node).subspan(index);
    return std::ranges::find(inside, Role::type_definition, &Node::role) != inside.end();
  }

  Place place_of(std::uint32_t index) const {
    const Node& node = m_document.nodes[index];
    const Place& parent = m_ancestors.back();
    const bool is_item = parent.is_list && node.slot == Slot::none;
    const Slot slot = is_item ? parent.slot : node.slot;
    const bool is_list = node.role == Role::other && (slot == Slot::name || slot == Slot::left) &&
                         !child_in_slot(m_document, index, Slot::name);
    return {node.end_node, node.role, part_of(node), slot, is_item ? parent.owner : parent.role, is_list};
  }

  Part part_of(const Node& node) const {
    const Place& parent = m_ancestors.back();
    if (node.slot == Slot::body || node.role == Role::block || node.role == Role::declaration) {
      return Part::body;
    }
    if (parent.role == Role::function || parent.part == Part::name) {
      return node.slot == Slot::name ? Part::name : Part::parameters;
    }
    return parent.role == Role::closure ? Part::parameters : parent.part;
  }

  void visit(std::uint32_t index, const Place& place) {
    const Node& node = m_document.nodes[index];
    switch (node.role) {
      case Role::name:
        return visit_name(node, place);
      case Role::literal:
        return add_operand(GraphNode::literal);
      case Role::declaration:
      case Role::declarator:
      case Role::assignment:
        return visit_binding(bound_value(m_document, index));
      case Role::increment:
        return add_step(GraphNode::assignment);
      case Role::call:
        return visit_call(called_name(m_document, index));
      case Role::unwrap:
        return add_step(GraphNode::unwrap);
      case Role::if_branch:
      case Role::switch_branch:
      case Role::guard:
        return visit_branch(index);
      case Role::each_loop:
        return add_control(Role::for_loop, GraphNode::loop);
      case Role::for_loop:
      case Role::while_loop:
      case Role::do_loop:
        return add_control(node.role, GraphNode::loop);
      case Role::try_block:
      case Role::throw_jump:
        return add_control(node.role, GraphNode::error_handling);
      case Role::return_jump:
        return add_control(node.role, GraphNode::return_value);
      case Role::break_jump:
      case Role::continue_jump:
        return add_control(node.role, std::nullopt);
      default:
        return;
    }
  }

  void visit_name(const Node& node, const Place& place) {
    const bool is_member = place.slot == Slot::name && place.owner == Role::member_access;
    if (place.part == Part::name || place.slot == Slot::callee || is_member) {
      return;
    }
    Variable& variable = m_variables[m_document.tokens[node.first_token].spelling];
    if (place.slot == Slot::name && place.part == Part::parameters) {
      variable.defined = variable.parameter = true;
      add_operand(GraphNode::parameter);
    } else if (place.slot == Slot::name || (place.slot == Slot::left && place.owner == Role::assignment)) {
      variable.defined = true;
    } else {
      variable.used = true;
      if (variable.defined) {
        add_edge(GraphEdge::data_flow);
      }
    }
  }

  void visit_binding(const Node* value) {
    if (value != nullptr) {
      add_step(GraphNode::assignment);
      if (value->role == Role::literal) {
        add_edge(GraphEdge::data_flow);
      }
    }
  }

  void visit_call(std::optional<std::uint32_t> name) {
    add_step(name ? kind_of_call(*name) : GraphNode::call);
    if (name) {
      m_meaning.calls.push_back(*name);
    }
  }

  void visit_branch(std::uint32_t index) {
    const Role role = m_document.nodes[index].role;
    add_control(role, GraphNode::conditional);
    if (role == Role::guard || (role == Role::if_branch && leaves_early_unless(m_document, index))) {
      add_step(GraphNode::guard_exit);
    }
  }

  void add_type(const Node& node) {
    std::uint64_t hash = 0;
    for (std::uint32_t token = node.first_token; token < node.end_token; ++token) {
      hash = hash_append(hash, m_document.tokens[token].spelling);
    }
    m_meaning.types.push_back(static_cast<std::uint32_t>(hash));
  }

  void add_control(Role role, std::optional<GraphNode> step) {
    m_meaning.control_flow.push_back(static_cast<std::uint8_t>(role));
    if (step) {
      add_step(*step);
    }
  }

  /// Control flows to each step from the one before.
  void add_step(GraphNode kind) {
    add_operand(kind);
    if (std::exchange(m_has_step, true)) {
      add_edge(GraphEdge::control_flow);
    }
  }

  void add_operand(GraphNode kind) { m_meaning.nodes.push_back(static_cast<std::uint32_t>(kind)); }
  void add_edge(GraphEdge kind) { m_meaning.edges.push_back(static_cast<std::uint8_t>(kind)); }

  static DataFlow flow_of(const Variable& variable) {
    if (!variable.defined || !variable.used) {
      return variable.used ? DataFlow::use_only : DataFlow::define_only;
    }
    return variable.parameter ? DataFlow::parameter_use : DataFlow::define_and_use;
  }

  Meaning finish() {
    for (const auto& [spelling, variable] : m_variables) {
      m_meaning.data_flow.push_back(static_cast<std::uint32_t>(flow_of(variable)));
    }
    std::ranges::sort(m_meaning.nodes);
    std::ranges::sort(m_meaning.data_flow);
    sort_unique(m_meaning.calls);
    sort_unique(m_meaning.types);
    return std::move(m_meaning);
  }

  const Document& m_document;
  std::span<const TokenMark> m_marks;
  std::vector<Place> m_ancestors{{k_blocked, Role::other, Part::body, Slot::none, Role::other, false}};
  std::map<std::uint32_t, Variable> m_variables;
  bool m_has_step = false;
  Meaning m_meaning;
};

}  // namespace

Meaning meaning_of(const Document& document, const Block& block, std::span<const TokenMark> marks) {
  return MeaningReader(document, marks).read(block.nodes);
}

}  // namespace twinprint
