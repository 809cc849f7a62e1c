#include "core/lang/languages.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"

namespace twinprint {

void add_languages_command(CLI::App& app, ExitCode& /*exit_code*/) {
  CLI::App* command = app.add_subcommand("languages", "List the languages, and the extensions that choose each");
  command->footer(
      "A language that is read with a grammar gets every detector and every rewrite; `text` is read only with\n"
      "`--language text`.\n\n"
      "Example:\n"
      "  twinprint languages");
  command->callback([] {
    constexpr auto row = "{:<12}{:<31}{:<11}{}\n";
    std::string table = fmt::format(row, "NAME", "LANGUAGE", "READ WITH", "EXTENSIONS");
    for (const LanguageInfo& language : languages()) {
      table += fmt::format(row, language.name, language.title, language.has_grammar ? "grammar" : "tokenizer",
                           fmt::join(language.extensions, " "));
    }
    write_standard_output(table);
  });
}

}  // namespace twinprint
