#pragma once

#include <condition_variable>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "core/store/sqlite/sqlite.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// The connections to one store file, for all threads. Readers wait for nobody. Writers that arrive together share
/// one transaction, and so one wait for the disk.
class Database {
 public:
  using Work = std::function<void(Connection&)>;

  enum class Durability : std::uint8_t {
    synced,   ///< On the disk when write() returns.
    written,  ///< Outlives the process, but a power cut may undo it.
  };

  /// Opens a store that exists, and migrates it. Throws Error.
  explicit Database(const std::filesystem::path& file);

  const std::filesystem::path& file() const { return m_writer.file(); }

  /// Runs `work` on one state of the store, and gives its result.
  auto read(const auto& work) {
    const Reader reader = begin_reading();
    return work(*reader);
  }

  /// Runs `work`, perhaps on another thread, and keeps all that it wrote or, if it throws, none.
  void write(const Work& work, Durability durability = Durability::synced);

 private:
  struct Task;
  struct EndReading {
    Database* database;
    void operator()(Connection* connection) const;
  };
  using Reader = std::unique_ptr<Connection, EndReading>;

  Reader begin_reading();
  void commit(const std::vector<Task*>& batch);
  void run_apart(Task& task);

  Connection m_writer;       ///< Belongs to the thread that set m_writing.
  std::mutex m_write_mutex;  ///< Guards m_waiting and m_writing.
  std::condition_variable m_batch_ended;
  std::vector<Task*> m_waiting;
  bool m_writing = false;

  Mutex m_reader_mutex;
  std::vector<std::unique_ptr<Connection>> m_idle_readers TWINPRINT_GUARDED_BY(m_reader_mutex);
};

}  // namespace twinprint
