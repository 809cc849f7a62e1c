#include <optional>

#include "cli/commands/review_steps.hpp"
#include "cli/review_text.hpp"
#include "cli/terminal.hpp"
#include "core/check/allowing.hpp"
#include "core/report/escape.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

struct CodeArguments {
  CodePlace place;
  std::optional<std::string> lines;
  std::uint32_t cell = 0;
  std::int64_t number = 0;
  Signature signature;

  Signature signed_now() const { return {.reviewer = reviewer_name(signature.reviewer), .note = signature.note}; }
};

/// "10-40", or "10" for one line.
CodePlace::Lines lines_from(std::string_view text, std::uint32_t cell) {
  const std::size_t dash = text.find('-');
  const auto first = whole_text_as<std::uint32_t>(text.substr(0, dash));
  const auto last = dash == std::string_view::npos ? first : whole_text_as<std::uint32_t>(text.substr(dash + 1));
  if (!first || !last || *first == 0 || *last < *first) {
    throw Error("--lines cannot be '{}'. Give the first and the last line, as in 10-40.", log_text(text));
  }
  return {.first = {.cell = cell, .line = *first}, .last = {.cell = cell, .line = *last}};
}

void allow_in_review(const AssignmentOptions& chosen, const CodeArguments& arguments) {
  CodePlace place = arguments.place;
  if (arguments.lines) {
    place.lines = lines_from(*arguments.lines, arguments.cell);
  }
  const AllowedCode code = allow_code(*OpenedAssignment(chosen).checker, place, arguments.signed_now());
  write_standard_output(fmt::format(
      "{} is allowed for everybody, and counts as starter code. `twinprint review disallow-code {}` takes that back.\n",
      log_text(code.name), code.number));
}

void disallow_in_review(const AssignmentOptions& chosen, const CodeArguments& arguments) {
  take_back_code(*OpenedAssignment(chosen).checker, arguments.number, arguments.signed_now());
  write_standard_output(
      fmt::format("Number {} is taken back, and no longer counts as starter code.\n", arguments.number));
}

}  // namespace

void add_allowed_code_steps(CLI::App& review, const AssignmentOptions& chosen) {
  const auto arguments = std::make_shared<CodeArguments>();

  CLI::App& allow = add_review_step(review, "allow-code", "Let everybody use a file or a passage, as starter code",
                                    "s02 src/graph.c --lines 10-40 --note 'From the textbook'");
  allow.add_option("STUDENT", arguments->place.submission, "A submission that has the code")->type_name("")->required();
  allow.add_option("FILE", arguments->place.path, "Its path in that submission")->type_name("")->required();
  CLI::Option* lines = allow.add_option("--lines", arguments->lines, "Only these lines of it")->type_name("FIRST-LAST");
  allow.add_option("--cell", arguments->cell, "In a notebook, the cell that has the lines")
      ->type_name("N")
      ->needs(lines);
  add_signing_options(allow, arguments->signature.note, arguments->signature.reviewer);
  allow.callback([arguments, &chosen] { allow_in_review(chosen, *arguments); });

  CLI::App& list = add_review_step(review, "allowed-code", "List the code that was allowed for everybody", "-a hw1");
  list.callback([&chosen] {
    const OpenedAssignment opened(chosen);
    write_standard_output(allowed_code_text(opened.checker->store().allowed_code().all(), opened.options.time_zone));
  });

  CLI::App& disallow = add_review_step(review, "disallow-code", "Take back what allow-code allowed", "1");
  disallow.add_option("NUMBER", arguments->number, "As allowed-code lists it")->type_name("")->required();
  add_signing_options(disallow, arguments->signature.note, arguments->signature.reviewer);
  disallow.callback([arguments, &chosen] { disallow_in_review(chosen, *arguments); });
}

}  // namespace twinprint
