#pragma once

#include <optional>
#include <vector>

#include "core/lang/rewrite/analysis.hpp"
#include "core/lang/rewrite/operators.hpp"
#include "core/lang/rewrite/order.hpp"
#include "core/lang/rewrite/output.hpp"

namespace twinprint::rewrite {

/// Writes the canonical tokens of an analysed document. A node that lacks the parts that a rewrite needs, as in a
/// file with errors, is written as it stands.
class Writer {
 public:
  explicit Writer(const Analysis& analysis);

  std::vector<CanonicalToken> write() &&;

 private:
  /// Counts the depth of recursion. Past a bound, nodes are copied without rewrites, so the stack stays small.
  class Descent {
   public:
    explicit Descent(Writer& writer) : m_depth(writer.m_depth) { ++m_depth; }
    Descent(const Descent&) = delete;
    ~Descent() { --m_depth; }
    bool is_too_deep() const { return m_depth > k_deepest_rewrite; }

   private:
    std::uint32_t& m_depth;
  };
  static constexpr std::uint32_t k_deepest_rewrite = 250;

  struct Binary {
    NodeId left = k_none;
    NodeId right = k_none;
    TokenId token = k_none;
    Operator operation;
  };

  // statements.cpp. To add a statement is to write it as a member of the list that is open.
  void add_statement(NodeId node);
  /// False if no rewrite fits it.
  bool add_rewritten(NodeId node);
  void add_statements_in(NodeId node, Slot slot);
  void add_if(NodeId node);
  void add_loop(NodeId node);
  void write_branches(NodeId node);
  void write_body(NodeId node);
  void end_statement(std::uint32_t first, Written::Kind kind);
  void end_statement(std::uint32_t first, NodeId node);
  /// Orders the statements from that one on, and takes them off the open lists.
  void close_list(std::size_t first_statement);
  /// Whether a branch or loop consists of the parts that add_if() and add_loop() write, so that they lose nothing.
  bool has_only_control_parts(NodeId node) const;

  // assignments.cpp
  void add_declaration(NodeId node);
  void add_store(const Store& store, NodeId type);
  void write_assignment(const Store& store);
  void shorten_assignment(NodeId value, std::uint32_t target, std::uint32_t sign);

  // expressions.cpp
  void write_expression(NodeId node, OperatorPrecedence context = OperatorPrecedence::loosest, bool negated = false);
  void write_binary(Binary binary, OperatorPrecedence context, bool negated);
  void write_parts(NodeId node);
  void write_constant(NodeId value, TokenId origin);
  /// What stands for a node once wrappers are gone and variables are inlined.
  NodeId resolve(NodeId node) const;
  /// The same, also without `!`; each one flips `negated`.
  NodeId resolve_condition(NodeId node, bool& negated) const;
  std::optional<Binary> as_binary(NodeId node) const;

  const Analysis& m_analysis;
  const Syntax& m_syntax;
  Output m_output;
  StatementSorter m_sorter;
  std::vector<Written> m_written;  ///< The statements of all open lists.
  std::uint32_t m_depth = 0;
};

}  // namespace twinprint::rewrite
