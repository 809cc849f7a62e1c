#include "core/store/queue.hpp"

#include <fmt/core.h>

#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

std::vector<Job> select_jobs(Database& database, std::string_view condition, const auto&... values) {
  const std::string sql = fmt::format(
      "SELECT key, student, payload, progress, revision, attempts, due, done FROM jobs WHERE {} ORDER BY id",
      condition);
  return database.read([&](Connection& connection) {
    std::vector<Job> jobs;
    for (Rows rows = connection.query(sql, values...); rows.next();) {
      jobs.push_back({.key = rows.text(0),
                      .student = rows.text(1),
                      .payload = rows.text(2),
                      .progress = rows.text(3),
                      .revision = rows.integer(4),
                      .attempts = rows.integer(5),
                      .due = rows.time(6),
                      .done = rows.integer(7) != 0});
    }
    return jobs;
  });
}

}  // namespace

Queue::Queue(std::shared_ptr<Database> database, std::string name)
    : m_database(std::move(database)), m_name(std::move(name)) {}

bool Queue::put(std::string_view key, std::string_view student, std::string_view payload) {
  bool changed = false;
  m_database->write([&](Connection& connection) {
    changed = 0 != connection.run(R"sql(
      INSERT INTO jobs (queue, key, student, payload, due, progress, revision, attempts, done)
      VALUES (?1, ?2, ?3, ?4, ?5, x'', 1, 0, 0)
      ON CONFLICT (queue, key) DO UPDATE
      SET student = ?3, payload = ?4, due = ?5, revision = revision + 1, attempts = 0, done = 0 WHERE payload <> ?4)sql",
                                  m_name, key, student, Blob{payload}, now());
  });
  return changed;
}

void Queue::update(const Job& job) {
  m_database->write([&](Connection& connection) {
    connection.run("UPDATE jobs SET progress = ? WHERE queue = ? AND key = ?", Blob{job.progress}, m_name, job.key);
    connection.run("UPDATE jobs SET attempts = ?, due = ?, done = ? WHERE queue = ? AND key = ? AND revision = ?",
                   job.attempts, job.due, job.done, m_name, job.key, job.revision);
  });
}

std::optional<Job> Queue::find(std::string_view key) const {
  std::vector<Job> jobs = select_jobs(*m_database, "queue = ? AND key = ?", m_name, key);
  return jobs.empty() ? std::nullopt : std::optional(std::move(jobs.front()));
}

std::vector<Job> Queue::pending() const { return select_jobs(*m_database, "queue = ? AND done = 0", m_name); }

std::uint64_t Queue::pending_count() const {
  return m_database->read([&](Connection& connection) {
    return connection.number("SELECT count(*) FROM jobs WHERE queue = ? AND done = 0", m_name);
  });
}

std::vector<Job> Queue::all() const { return select_jobs(*m_database, "queue = ?", m_name); }

}  // namespace twinprint
