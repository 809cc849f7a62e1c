#include <algorithm>
#include <array>
#include <system_error>

#include <fmt/core.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "cli/doctor/doctor_report.hpp"
#include "config/open.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

constexpr std::uintmax_t k_mebibyte = 1U << 20U;
constexpr std::uintmax_t k_least_free_space = 100 * k_mebibyte;

bool is_on_network_disk(const std::filesystem::path& path) {
  constexpr long lustre = 0x0bd00bd0;
  constexpr long gpfs = 0x47504653;
  constexpr std::array<long, 7> kinds{
      NFS_SUPER_MAGIC, CIFS_SUPER_MAGIC, SMB2_SUPER_MAGIC, AFS_SUPER_MAGIC, CEPH_SUPER_MAGIC, lustre, gpfs};
  struct statfs disk{};
  return ::statfs(path.c_str(), &disk) == 0 && std::ranges::find(kinds, disk.f_type) != kinds.end();
}

void check_store_folder(const std::filesystem::path& store, DoctorReport& report) {
  // Until the folder is made, the one that it will be made in stands for it.
  std::filesystem::path folder = store;
  std::error_code failure;
  while (!std::filesystem::exists(folder, failure) && folder.has_relative_path()) {
    folder = folder.parent_path();
  }
  if (!std::filesystem::is_directory(folder, failure)) {
    throw Error("{} is no folder. Move it away, or correct store in the course file.", folder.string());
  }
  if (::access(folder.c_str(), W_OK | X_OK) != 0) {
    report.problem(fmt::format("cannot write to {}: {}. Run as its owner, or change its permissions.", folder.string(),
                               system_error_text()));
  }
  if (const std::uintmax_t free = std::filesystem::space(folder, failure).available; free < k_least_free_space) {
    report.problem(fmt::format("only {} MB are free in {}. Make room.", free / k_mebibyte, folder.string()));
  }
  if (is_on_network_disk(folder)) {
    report.problem(fmt::format("{} is on a network file system, where a store can be damaged. Move it to a local disk.",
                               folder.string()));
  }
}

void check_store(const Course& course, const Assignment& assignment, DoctorReport& report) {
  const std::filesystem::path file = store_file(course, assignment);
  std::error_code failure;
  if (!std::filesystem::exists(file, failure) && !failure) {
    report.fine(assignment.name + ": nothing is stored yet");
    return;
  }
  check_private(file, report);
  const std::vector<std::string> faults = Store(file, Store::Opening::existing).check_integrity();
  for (const std::string& fault : faults) {
    report.problem(assignment.name + ": " + fault);
  }
  if (faults.empty()) {
    report.fine(fmt::format("{}: {} is sound", assignment.name, file.string()));
  }
}

}  // namespace

void check_stores(const Course& course, DoctorReport& report) {
  check_store_folder(course.store, report);
  check_private(mirrors_folder(course), report);
  for (const Assignment& assignment : course.assignments) {
    try {
      check_store(course, assignment, report);
    } catch (const Error& error) {
      report.problem(assignment.name + ": " + error.what());
    }
  }
}

}  // namespace twinprint
