#include "core/store/sqlite/database.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "core/store/sqlite/schema.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {

struct Database::Task {
  const Work& work;
  Durability durability;
  std::exception_ptr failure;
  bool ended = false;
};

Database::Database(const std::filesystem::path& file) : m_writer(std::filesystem::absolute(file)) {
  migrate(m_writer);
  // The limit gives the disk back what a bulk write made the log grow to.
  m_writer.script("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 16777216; PRAGMA temp_store = MEMORY");
}

Database::Reader Database::begin_reading() {
  std::unique_ptr<Connection> idle;
  {
    const Lock lock(m_reader_mutex);
    if (!m_idle_readers.empty()) {
      idle = std::move(m_idle_readers.back());
      m_idle_readers.pop_back();
    }
  }
  if (!idle) {
    idle = std::make_unique<Connection>(file());
  }
  Reader reader(idle.release(), {this});
  reader->run("BEGIN");
  return reader;
}

void Database::EndReading::operator()(Connection* connection) const {
  std::unique_ptr<Connection> owned(connection);
  owned->roll_back();
  const Lock lock(database->m_reader_mutex);
  database->m_idle_readers.push_back(std::move(owned));
}

void Database::write(const Work& work, Durability durability) {
  Task task{work, durability};
  std::unique_lock lock(m_write_mutex);
  m_waiting.push_back(&task);
  m_batch_ended.wait(lock, [&] { return task.ended || !m_writing; });
  if (!task.ended) {
    m_writing = true;
    const std::vector<Task*> batch = std::exchange(m_waiting, {});
    lock.unlock();
    commit(batch);
    lock.lock();
    for (Task* member : batch) {
      member->ended = true;
    }
    m_writing = false;
    m_batch_ended.notify_all();
  }
  if (task.failure) {
    std::rethrow_exception(task.failure);
  }
}

void Database::commit(const std::vector<Task*>& batch) {
  try {
    if (m_writer.has_moved()) {
      throw Error("the store {} was deleted or replaced while it was open. Start twinprint again.",
                  printable(file().string()));
    }
    const bool sync =
        std::ranges::any_of(batch, [](const Task* task) { return task->durability == Durability::synced; });
    m_writer.script(sync ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL");
    m_writer.run("BEGIN IMMEDIATE");
    // A newer release may have migrated the store since it was opened.
    checked_format(m_writer);
    if (batch.size() == 1) {
      batch.front()->work(m_writer);
    } else {
      std::ranges::for_each(batch, [this](Task* task) { run_apart(*task); });
    }
    m_writer.run("COMMIT");
  } catch (...) {
    m_writer.roll_back();
    for (Task* task : batch) {
      task->failure = std::current_exception();
    }
  }
}

/// Keeps a task's failure from the others in its transaction, unless SQLite has ended that.
void Database::run_apart(Task& task) {
  m_writer.run("SAVEPOINT task");
  try {
    task.work(m_writer);
  } catch (...) {
    if (!m_writer.in_transaction()) {
      throw;
    }
    task.failure = std::current_exception();
    m_writer.run("ROLLBACK TO task");
  }
  m_writer.run("RELEASE task");
}

}  // namespace twinprint
