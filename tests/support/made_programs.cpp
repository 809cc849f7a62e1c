#include "tests/support/made_programs.hpp"

#include <array>
#include <numeric>
#include <random>

#include <fmt/core.h>

namespace twinprint::test {
namespace {

class FunctionWriter {
 public:
  FunctionWriter(int seed, Style style) : m_seed(seed), m_random(seed), m_style(std::move(style)) {}

  std::string write() {
    constexpr int lines = 36;
    m_text =
        fmt::format("int {0}_f{1}(int {0}0, int {0}1, int {0}2, int {0}3, int *{0}_data) {{\n", m_style.prefix, m_seed);
    while (m_lines < lines) {
      statement(0);
    }
    return m_text + fmt::format("  return {0}0 + {0}1 + {0}2 + {0}3;\n}}\n", m_style.prefix);
  }

 private:
  unsigned pick(unsigned count) { return static_cast<unsigned>(m_random() % count); }
  std::string variable() { return m_style.prefix + std::to_string(pick(4)); }

  std::string expression(int depth) {
    constexpr std::array operators{"+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"};
    const unsigned form = pick(depth == 0 ? 3 : 8);
    if (form < 3) {
      return form == 0 ? std::to_string(2 + pick(97)) : variable();
    }
    const std::string left = expression(depth - 1);
    if (form < 5) {
      return form == 3 ? fmt::format("{}_data[{}]", m_style.prefix, left) : fmt::format("abs({})", left);
    }
    const char* const joiner = operators[pick(operators.size())];
    return fmt::format("({} {} {})", left, joiner, expression(depth - 1));
  }

  void line(const std::string& text) {
    m_text += (m_style.airy ? "\n\t/* step */\n\t" : "  ") + text + "\n";
    ++m_lines;
  }

  void block(int depth) {
    for (unsigned count = 1 + pick(2); count > 0; --count) {
      statement(depth + 1);
    }
  }

  void loop(int depth, const std::string& bound) {
    const std::string counter = fmt::format("{}_i{}", m_style.prefix, m_lines);
    line(fmt::format(fmt::runtime(m_style.while_loops ? "int {0} = 0; while ({1} > {0}) {{"
                                                      : "for (int {0} = 0; {0} < {1}; {0}++) {{"),
                     counter, bound));
    block(depth);
    line(m_style.while_loops ? counter + " += 1; }" : "}");
  }

  void statement(int depth) {
    constexpr std::array comparisons{"<", "==", "!=", "<="};
    const unsigned form = pick(depth < 2 ? 6 : 4);
    const std::string subject = variable();
    if (form < 4) {
      line(fmt::format("{} = {};", subject, expression(3)));
    } else if (form == 4) {
      const char* const comparison = comparisons[pick(comparisons.size())];
      line(fmt::format("if ({} {} {}) {{", subject, comparison, expression(2)));
      block(depth);
      line("}");
    } else {
      loop(depth, subject);
    }
    for (int i = 0; i < m_style.dead_statements; ++i, ++m_dead) {
      m_text += fmt::format("  long spare{0} = {1} * {0} + ({1} {2} 3) - 1;\n", m_dead, subject, "+-*/%"[m_dead % 5]);
    }
  }

  int m_seed;
  std::mt19937 m_random;
  Style m_style;
  std::string m_text;
  int m_lines = 0;
  int m_dead = 0;
};

}  // namespace

std::string made_function(int seed, const Style& style) { return FunctionWriter(seed, style).write(); }

std::string made_program(const std::vector<int>& seeds, const Style& style) {
  std::string text = "#include <stdio.h>\n#include <stdlib.h>\n";
  std::string calls;
  for (const int seed : seeds) {
    text += made_function(seed, style);
    calls += fmt::format("  printf(\"%d\\n\", {}_f{}(n, 1, 2, 3, data));\n", style.prefix, seed);
  }
  return text +
         "int main(void) {\n  int n;\n  int data[100];\n  scanf(\"%d\", &n);\n"
         "  for (int i = 0; i < n; i++) {\n    scanf(\"%d\", &data[i]);\n  }\n" +
         calls + "  return 0;\n}\n";
}

std::vector<int> seeds_from(int first, int count) {
  std::vector<int> seeds(count);
  std::iota(seeds.begin(), seeds.end(), first);
  return seeds;
}

}  // namespace twinprint::test
