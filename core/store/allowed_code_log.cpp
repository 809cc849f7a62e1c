#include "core/store/allowed_code_log.hpp"

#include "core/lang/parser/parse.hpp"
#include "core/store/columns.hpp"
#include "core/store/documents/stored_library.hpp"
#include "core/store/sqlite/database.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_code_that_holds = "allowed_code WHERE id NOT IN (SELECT allowed_code FROM taken_back)";

Signature signature_in(const Rows& rows, int first_column) {
  return {
      .reviewer = rows.text(first_column), .note = rows.text(first_column + 1), .time = rows.time(first_column + 2)};
}

}  // namespace

std::int64_t AllowedCodeLog::add(const AllowedCode& code, std::string_view language, std::string_view text) {
  std::int64_t number = 0;
  m_database->write([&](Connection& connection) {
    number = connection.number(fmt::format("SELECT id FROM {} AND language = ? AND text = ?", k_code_that_holds),
                               language, Blob{text});
    if (number == 0) {
      number = connection.insert(
          "INSERT INTO allowed_code (name, language, text, reviewer, note, time) VALUES (?, ?, ?, ?, ?, ?)", code.name,
          language, Blob{text}, code.allowed.reviewer, code.allowed.note, code.allowed.time);
      begin_epoch(connection);
    }
  });
  return number;
}

void AllowedCodeLog::take_back(std::int64_t number, const Signature& signature) {
  m_database->write([&](Connection& connection) {
    if (connection.number(fmt::format("SELECT 1 FROM {} AND id = ?", k_code_that_holds), number) == 0) {
      throw Error("no code is allowed under the number {}. `twinprint review allowed-code` lists what is.", number);
    }
    connection.run("INSERT INTO taken_back (allowed_code, reviewer, note, time) VALUES (?, ?, ?, ?)", number,
                   signature.reviewer, signature.note, signature.time);
    begin_epoch(connection);
  });
}

std::vector<AllowedCode> AllowedCodeLog::all() const {
  return m_database->read([](Connection& connection) {
    std::vector<AllowedCode> all;
    Rows rows = connection.query(R"sql(
      SELECT id, name, code.reviewer, code.note, code.time, back.reviewer, back.note, back.time
      FROM allowed_code AS code LEFT JOIN taken_back AS back ON back.allowed_code = id ORDER BY id)sql");
    while (rows.next()) {
      all.push_back({.number = rows.integer(0),
                     .name = rows.text(1),
                     .allowed = signature_in(rows, 2),
                     .taken_back = rows.is_null(5) ? std::nullopt : std::optional(signature_in(rows, 5))});
    }
    return all;
  });
}

std::vector<AllowedCode> AllowedCodeLog::current() const {
  std::vector<AllowedCode> holding = all();
  std::erase_if(holding, [](const AllowedCode& code) { return code.taken_back.has_value(); });
  return holding;
}

std::vector<Document> AllowedCodeLog::documents() const {
  return m_database->read([](Connection& connection) {
    std::vector<Document> documents;
    for (Rows rows = connection.query(fmt::format("SELECT text, language FROM {}", k_code_that_holds)); rows.next();) {
      documents.push_back(parse_or_tokenize({.text = rows.text(0)}, rows.bytes(1), limits_for_stored_files()));
    }
    return documents;
  });
}

}  // namespace twinprint
