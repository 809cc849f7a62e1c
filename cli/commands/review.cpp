#include <array>
#include <map>
#include <memory>
#include <sstream>

#include <CLI/CLI.hpp>
#include <unistd.h>

#include "cli/commands/review_steps.hpp"
#include "cli/exit_code.hpp"
#include "cli/review_text.hpp"
#include "cli/terminal.hpp"
#include "core/model/snapshot.hpp"
#include "core/report/escape.hpp"
#include "core/report/formats/side_by_side.hpp"
#include "core/report/writer.hpp"

namespace twinprint {
namespace {

struct ReviewArguments {
  AssignmentOptions assignment;
  std::string state;
  std::string a;
  std::string b;
  Review review;
};

struct ReviewVerb {
  const char* name;
  Review::State state;
  const char* help;
  const char* effect;
};

constexpr std::array k_review_verbs{
    ReviewVerb{"confirm", Review::State::confirmed, "Mark a pair as read and worth following up",
               "Students are told nothing of this."},
    ReviewVerb{"dismiss", Review::State::dismissed, "Take a pair's flag away, until new code matches",
               "The pair is not flagged, and stops no push, unless new code matches."},
    ReviewVerb{"allow", Review::State::allowed, "Let a pair work together on this assignment",
               "The pair is never flagged, and stops no push."},
    ReviewVerb{"reopen", Review::State::open, "Take back what was decided about a pair",
               "Earlier decisions on the pair no longer hold."},
};

std::map<std::string, Review::State> review_states_by_word() {
  std::map<std::string, Review::State> states{
      {std::string(word_for(Review::State::reopened)), Review::State::reopened}};
  for (const ReviewVerb& verb : k_review_verbs) {
    states.emplace(word_for(verb.state), verb.state);
  }
  return states;
}

void list_for_review(const ReviewArguments& arguments) {
  const OpenedAssignment opened(arguments.assignment);
  const Report report =
      opened.checker->reporter(opened.options)->report({.explain = findings_to_explain(Format::table)});
  std::ranges::for_each(report.notes, warn);
  const auto only = arguments.state.empty() ? std::nullopt : std::optional(review_states_by_word().at(arguments.state));
  write_standard_output(
      review_list_text(report, opened.checker->store().decisions(), only, terminal_on(STDOUT_FILENO)));
}

void show_for_review(const ReviewArguments& arguments) {
  const OpenedAssignment opened(arguments.assignment);
  auto reporter = opened.checker->reporter(opened.options);
  const std::optional<Finding> finding = reporter->compare(arguments.a, arguments.b);
  if (!finding) {
    throw no_such_pair(arguments.a, arguments.b);
  }
  std::ostringstream text;
  write_side_by_side(text, *finding, *reporter->library(), terminal_on(STDOUT_FILENO), opened.options.time_zone);
  text << decisions_text(opened.checker->store().decisions(), arguments.a, arguments.b, opened.options.time_zone);
  write_standard_output(text.view());
}

void show_push_history(const ReviewArguments& arguments) {
  const OpenedAssignment opened(arguments.assignment);
  write_standard_output(push_history_text(opened.checker->store().pushes(), arguments.a, terminal_on(STDOUT_FILENO),
                                          opened.options.time_zone));
}

void decide_in_review(const ReviewArguments& arguments, const ReviewVerb& verb) {
  // Partners may be named before the first push.
  const bool allows = verb.state == Review::State::allowed;
  const OpenedAssignment opened(arguments.assignment, allows ? Store::Opening::create : Store::Opening::existing);
  Review review = arguments.review;
  review.state = verb.state;
  review.reviewer = reviewer_name(review.reviewer);
  opened.checker->decide(arguments.a, arguments.b, review, opened.options);
  for (const std::string& name : {arguments.a, arguments.b}) {
    if (allows && !name.starts_with(k_archive_prefix) && opened.checker->store().pushes().of(name).empty()) {
      warn(fmt::format("'{}' has pushed nothing yet. Check that their repository spells the name so.", name));
    }
  }
  write_standard_output(fmt::format("{} and {}: {}. {}\n", log_text(arguments.a), log_text(arguments.b),
                                    word_for(verb.state), verb.effect));
}

void add_pair_names(CLI::App& step, ReviewArguments& arguments) {
  step.add_option("A", arguments.a, "A submission, named as in the list")->type_name("")->required();
  step.add_option("B", arguments.b, "The other")->type_name("")->required();
}

}  // namespace

void add_review_command(CLI::App& app, ExitCode& /*exit_code*/) {
  const auto arguments = std::make_shared<ReviewArguments>();
  CLI::App& command = *app.add_subcommand("review", "Read flagged pairs, and record what staff decide");
  arguments->assignment.add_to(command);
  command.require_subcommand(0, 1);
  command.footer(
      "Example:\n  twinprint review dismiss s02 s06 --assignment hw1 --note 'Both follow the lecture slides'");
  command.callback([arguments, &command] {
    if (command.get_subcommands().empty()) {
      list_for_review(*arguments);
    }
  });

  CLI::App& list =
      add_review_step(command, "list", "List flagged, warned and decided pairs (the default)", "--state open");
  list.add_option("--state", arguments->state, "Only the pairs in this state")
      ->check(CLI::IsMember(review_states_by_word()));
  list.callback([arguments] { list_for_review(*arguments); });

  CLI::App& show = add_review_step(command, "show", "Show a pair's matches side by side", "s02 s06");
  add_pair_names(show, *arguments);
  show.callback([arguments] { show_for_review(*arguments); });

  CLI::App& history = add_review_step(command, "history", "List a student's pushes, and what they were told", "s06");
  history.add_option("STUDENT", arguments->a, "Or a team")->type_name("")->required();
  history.callback([arguments] { show_push_history(*arguments); });

  for (const ReviewVerb& verb : k_review_verbs) {
    CLI::App& step = add_review_step(command, verb.name, verb.help, "s02 s06 --note 'Spoke to both'");
    add_pair_names(step, *arguments);
    add_signing_options(step, arguments->review.note, arguments->review.reviewer);
    step.callback([arguments, &verb] { decide_in_review(*arguments, verb); });
  }
  add_allowed_code_steps(command, arguments->assignment);
}

}  // namespace twinprint
