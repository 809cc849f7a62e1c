#include "core/intake/file_language.hpp"

#include <algorithm>
#include <map>

#include "core/lang/file_name.hpp"
#include "core/lang/listing.hpp"
#include "core/model/key_language.hpp"
#include "core/model/unread_files.hpp"
#include "core/source/decode/chunks.hpp"
#include "core/source/decode/decode.hpp"
#include "core/source/decode/notebook.hpp"
#include "core/source/kinds/endings.hpp"
#include "core/source/kinds/file_kind.hpp"
#include "core/source/kinds/first_bytes.hpp"

namespace twinprint {
namespace {

using Verdict = std::variant<std::string, Skipped>;

bool has_document_name(std::string_view path) {
  const EndingKind kind = ending_kind(path);
  return kind == EndingKind::word_processor || kind == EndingKind::live_script;
}

bool is_blank_text(std::string_view text) { return text.find_first_not_of(" \t\n") == std::string_view::npos; }

Skipped no_source(std::string_view why) { return {.reason = Skipped::Reason::not_source, .message = std::string(why)}; }

/// A kernel such as "c++17" or "R" is known by its name without the version.
std::optional<std::string_view> language_of_kernel(std::string_view kernel) {
  return find_language(kernel.substr(0, kernel.find_first_of("0123456789")));
}

/// None for diagrams, raw output and the like.
std::optional<std::string_view> language_of_engine(std::string_view engine) {
  if (has_word("rcpp ojs stan", engine)) {
    return engine == "ojs" ? "javascript" : "cpp";
  }
  const std::optional<std::string_view> language = has_word("rscript webr", engine) ? "r" : language_of_kernel(engine);
  return has_word("text html css", language.value_or("")) ? std::nullopt : language;
}

std::vector<Chunk> code_chunks(std::string_view text) {
  std::vector<Chunk> chunks = find_chunks(text);
  std::erase_if(chunks, [](const Chunk& chunk) { return !language_of_engine(chunk.engine); });
  return chunks;
}

/// The language that the content shows, unless another was asked for.
std::variant<std::string_view, Skipped> unless_other_asked(std::string_view own, std::string_view asked) {
  if (asked.empty()) {
    return own;
  }
  if (takes_files_of(asked, own)) {
    return asked;
  }
  return read_only_as(own, "its code is in another language.");
}

Verdict verdict_in_prose(std::string_view own, std::string_view asked) {
  const auto chosen = unless_other_asked(own, asked);
  const auto* const language = std::get_if<std::string_view>(&chosen);
  return language != nullptr ? Verdict(in_prose(*language)) : std::get<Skipped>(chosen);
}

/// All chunks are read as the language that most of the code is in.
Verdict judge_chunks(std::string_view text, std::string_view asked) {
  std::map<std::string_view, std::size_t> sizes;
  for (const Chunk& chunk : code_chunks(text)) {
    if (!is_blank_text(text.substr(chunk.begin, chunk.end - chunk.begin))) {
      sizes[language_of_engine(chunk.engine).value_or(k_generic_language)] += chunk.end - chunk.begin;
    }
  }
  if (sizes.empty()) {
    return read_only_as(k_text_language, "it has no chunk of code in a known language.");
  }
  const auto most = std::ranges::max_element(sizes, {}, [](const auto& size) { return size.second; });
  return verdict_in_prose(sizes.contains(asked) ? asked : most->first, asked);
}

Verdict judge_live_script(std::string_view asked) {
  const auto chosen = unless_other_asked("matlab", asked);
  const auto* const language = std::get_if<std::string_view>(&chosen);
  return language != nullptr ? Verdict(std::string(*language)) : std::get<Skipped>(chosen);
}

/// A source file's name is believed unless the text is prose, and so is the language that was asked for. With
/// neither, the text must be seen to be code.
Verdict judge_word_processor(std::string_view path, std::string_view text, const Neighbours& neighbours,
                             std::string_view asked) {
  if (is_blank_text(text)) {
    return no_source("it holds no text. Pictures of code are not read.");
  }
  if (asked == k_text_language) {
    return std::string(asked);
  }
  const CodeListing listing = find_listing(text);
  const bool is_named_as_source = read_file_name(path).language != nullptr;
  if (is_named_as_source && !(listing.is_mostly_prose && has_document_name(path))) {
    const std::string_view own = choose_language(path, text, neighbours).value_or(k_generic_language);
    const std::optional<std::string_view> language = choose_language(path, text, neighbours, asked);
    return language ? Verdict(std::string(*language)) : read_only_as(own, "its code is in another language.");
  }
  if (asked.empty() ? !listing.is_mostly_code : listing.is_mostly_prose) {
    return read_only_as(k_text_language, "a document that is not mostly code.");
  }
  if (!asked.empty()) {
    // Code without telling marks cannot be told from the headings around it, so all is read.
    return listing.is_mostly_code ? in_prose(asked) : std::string(asked);
  }
  const std::optional<std::string_view> own = guess_language(listing.code);
  return own ? Verdict(in_prose(*own)) : read_only_as(k_generic_language, "its language could not be told.");
}

Verdict judge_plain(const RawFile& file, std::string_view text, const Neighbours& neighbours, std::string_view asked) {
  if (is_notebook_name(file.path) && !text.empty()) {
    return Skipped{
        .reason = Skipped::Reason::unreadable,
        .message = "it cannot be read as a notebook. Open it in Jupyter, clear its outputs and save it again."};
  }
  if (read_file_name(file.path).has_chunks()) {
    return asked == k_text_language ? std::string(asked) : judge_chunks(text, asked);
  }
  if (has_document_name(file.path) && starts_zip(file.bytes)) {
    return Skipped{.reason = Skipped::Reason::unreadable,
                   .message = "its text cannot be read, as it is damaged or too long. Save it as plain text."};
  }
  if ((looks_binary(text) || starts_zip(file.bytes)) && !choose_language(file.path, "")) {
    return no_source(starts_compiled_program(file.bytes) ? k_compiled_program : k_binary_file);
  }
  if (const std::optional<std::string_view> language = choose_language(file.path, text, neighbours, asked)) {
    return std::string(*language);
  }
  const std::optional<std::string_view> own = choose_language(file.path, text, neighbours);
  constexpr std::string_view why = "not source code, going by its content.";
  if (is_blank_text(text) || !could_be_source(file.path, own.value_or(k_generic_language))) {
    return is_blank_text(text) ? Skipped{.reason = Skipped::Reason::empty, .message = "it is empty."} : no_source(why);
  }
  return read_only_as(own.value_or(k_generic_language), why);
}

}  // namespace

std::optional<std::string_view> language_by_name(const RawFile& file, std::string_view asked) {
  const bool is_wrapped = is_notebook_name(file.path) || read_file_name(file.path).has_chunks() ||
                          has_document_name(file.path) || could_be_document(file.bytes);
  return is_wrapped || language_needs_text(file.path, asked) ? std::nullopt : choose_language(file.path, "", {}, asked);
}

std::variant<std::string, Skipped> language_by_content(const RawFile& file, const DecodedFile& decoded,
                                                       const Neighbours& neighbours, std::string_view asked) {
  const std::string& text = decoded.source.text;
  switch (decoded.form) {
    case DecodedFile::Form::word_processor:
      return judge_word_processor(file.path, text, neighbours, asked);
    case DecodedFile::Form::live_script:
      return judge_live_script(asked);
    case DecodedFile::Form::notebook: {
      const std::optional<std::string_view> kernel = asked.empty() ? language_of_kernel(decoded.kernel) : std::nullopt;
      const std::optional<std::string_view> language =
          kernel ? kernel : choose_language(file.path, text, neighbours, asked);
      return language ? Verdict(std::string(*language)) : read_only_as(k_generic_language, "a notebook.");
    }
    case DecodedFile::Form::plain:
      break;
  }
  return judge_plain(file, text, neighbours, asked);
}

SourceText code_in(DecodedFile decoded, std::string_view key_language) {
  const std::string& text = decoded.source.text;
  if (!key_language.ends_with(k_in_prose)) {
    return std::move(decoded.source);
  }
  return {.text = decoded.form == DecodedFile::Form::word_processor ? find_listing(text).code
                                                                    : code_of_chunks(text, code_chunks(text))};
}

}  // namespace twinprint
