#include "core/store/store.hpp"

#include "core/store/sqlite/database.hpp"
#include "core/store/sqlite/schema.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

std::shared_ptr<Database> open_database(const std::filesystem::path& file, Store::Opening opening) {
  if (opening == Store::Opening::create) {
    create_store_file(file);
  }
  require_writable_store(file);
  return std::make_shared<Database>(file);
}

}  // namespace

Store::Store(const std::filesystem::path& file, Opening opening)
    : m_database(open_database(file, opening)), m_library(std::make_shared<StoredLibrary>(m_database)) {}

const std::filesystem::path& Store::file() const { return m_database->file(); }

void Store::back_up(const std::filesystem::path& copy) const {
  const bool is_new = publish_store_file(
      copy, [this](const std::filesystem::path& draft) { Connection(file()).run("VACUUM INTO ?", draft.string()); });
  if (!is_new) {
    throw Error("{} exists already, and a backup replaces nothing. Choose another name.", printable(copy.string()));
  }
}

}  // namespace twinprint
