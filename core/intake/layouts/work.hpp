#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "core/intake/layouts/labels.hpp"

namespace twinprint {

/// What was handed in at one time.
struct HandedIn {
  std::shared_ptr<const ClassFolder> root;
  std::vector<Part> parts;
  std::int64_t rank = 0;  ///< A greater one is later.
  Origin origin;
};

/// All that one student or team has in one Place.
struct Work {
  std::string key;  ///< The same for their work in another Place, if it is surely theirs.
  std::string name;
  std::string exact_name;  ///< With what tells namesakes apart.
  std::string person;      ///< See Entry.
  std::vector<Submitter> submitters;
  std::filesystem::path location;
  std::vector<HandedIn> attempts;  ///< None if there are only the platform's records.
};

/// The entry as one submission. It has the key of a compressed folder that it was unpacked from.
Work plain_work(const Place& place, const FolderEntry& entry);

/// The labelled files by student and attempt.
std::vector<Work> labelled_work(const Place& place, const Labelling& labelling, const ReadOptions& options);

/// Adds the attempts and submitters of `more`.
void merge_work(Work& work, Work more);

}  // namespace twinprint
