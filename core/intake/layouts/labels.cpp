#include "core/intake/layouts/labels.hpp"

#include <algorithm>
#include <set>

#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// A form without {file} names a file with or without its ending. A folder may have been packed again.
std::optional<NameForm::Fields> fields_of(const Form& form, const FolderEntry& entry) {
  const std::string stem = stem_of(entry);
  if (!form.name.has_field("file")) {
    const auto fields = form.name.match(stem);
    return fields || stem == entry.name ? fields : form.name.match(entry.name);
  }
  const auto packed = holds_files(entry) && stem != entry.name ? form.name.match(stem) : std::nullopt;
  return packed && !packed->contains("file") ? packed : form.name.match(entry.name);
}

std::optional<Label> label_of(const Layout& layout, const FolderEntry& entry, std::size_t depth) {
  for (const Form& form : layout.forms) {
    if (auto fields = form.depth == depth ? fields_of(form, entry) : std::nullopt) {
      return Label{.entry = entry,
                   .is_record = form.of == Form::Of::record,
                   .name = (*fields)["name"],
                   .member = (*fields)["member"],
                   .id = (*fields)["id"],
                   .number = (*fields)["number"],
                   .upload = (*fields)["upload"],
                   .attempt = (*fields)["attempt"],
                   .task = (*fields)["task"],
                   .file = (*fields)["file"]};
    }
  }
  return std::nullopt;
}

std::vector<FolderEntry> entries_below(const Place& place, const FolderEntry& entry, const ReadOptions& options) {
  std::optional<Place> inner = is_folder(entry) ? place.enter(entry, options.limits) : std::nullopt;
  std::vector<FolderEntry> entries = inner ? std::move(inner->entries) : std::vector<FolderEntry>();
  for (FolderEntry& below : entries) {
    below.name = join_path(entry.name, below.name);
  }
  return entries;
}

/// The deepest forms are tried first.
void add_labels(const Place& place, const Layout& layout, const FolderEntry& entry, const ReadOptions& options,
                std::vector<Label>& labels) {
  const std::size_t depth = std::ranges::count(entry.name, '/');
  const std::size_t before = labels.size();
  if (depth < std::ranges::max(layout.forms, {}, &Form::depth).depth) {
    for (const FolderEntry& below : entries_below(place, entry, options)) {
      add_labels(place, layout, below, options, labels);
    }
  }
  if (std::optional<Label> label = labels.size() == before ? label_of(layout, entry, depth) : std::nullopt) {
    labels.push_back(std::move(*label));
  }
}

void add_strays(const Place& place, const FolderEntry& entry, const std::set<std::string>& labelled,
                const ReadOptions& options, std::vector<FolderEntry>& strays) {
  const auto inside = labelled.lower_bound(entry.name + "/");
  if (inside != labelled.end() && inside->starts_with(entry.name + "/")) {
    for (const FolderEntry& below : entries_below(place, entry, options)) {
      add_strays(place, below, labelled, options, strays);
    }
  } else if (!labelled.contains(entry.name)) {
    strays.push_back(entry);
  }
}

bool has_index_of(const Place& place, const Layout& layout) {
  return std::ranges::any_of(place.entries, [&](const FolderEntry& entry) {
    return entry.name == layout.index && entry.kind == FolderEntry::Kind::file;
  });
}

/// A platform's number stands for one name, names differ, and a file's number is given to no other file. Dates and
/// exercise numbers, as in "hw_2024_01_ann.c", do otherwise.
bool numbers_are_a_platforms(const std::vector<Label>& labels) {
  constexpr std::size_t fewest_digits_of_a_shared_upload = 3;
  std::map<std::string, std::string> names;
  std::map<std::string, std::string> uploads;
  std::set<std::string> distinct_names;
  for (const Label& label : labels) {
    if (names.try_emplace(label.number, label.name).first->second != label.name) {
      return false;
    }
    distinct_names.insert(label.name.empty() ? label.number : label.name);
    if (label.is_record) {
      continue;
    }
    const std::string file = stem_of({.name = label.file, .kind = label.entry.kind});
    const auto [upload, is_new] = uploads.try_emplace(label.upload, file);
    if (!is_new && (upload->second != file || label.upload.size() < fewest_digits_of_a_shared_upload)) {
      return false;
    }
  }
  static const NameForm date(R"(20\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01]))");
  const bool are_dates = std::ranges::all_of(labels, [](const Label& label) { return date.fits(label.number); });
  return !are_dates && distinct_names.size() > 1 && uploads.size() > 1 && 2 * distinct_names.size() >= names.size();
}

bool is_convincing(const Labelling& labelling, const ReadOptions& options) {
  switch (labelling.layout->sign) {
    case Layout::Sign::words:
      return labelling.labels.size() > 1 || labelling.fits_most(options);
    case Layout::Sign::numbers:
      return labelling.fits_most(options) && numbers_are_a_platforms(labelling.labels);
    case Layout::Sign::index:
      // Forms that reach into folders fit nearly anything, so there the index must be the platform's.
      return !labelling.labels.empty() && (labelling.records_are_read || labelling.layout->forms.front().depth == 0);
  }
  return false;
}

}  // namespace

std::size_t Labelling::count_students() const {
  std::set<std::string> owners;
  for (const Label& label : labels) {
    owners.insert(owner_key(label));
  }
  return owners.size();
}

bool Labelling::fits_most(const ReadOptions& options) const {
  return std::ssize(labels) >
         std::ranges::count_if(strays, [&](const FolderEntry& entry) { return may_hold_source(entry, options); });
}

std::string owner_key(const Label& label) {
  return label.id.empty() ? label.number + "/" + (label.number.empty() ? label.name : name_key(label.name))
                          : lower_case(label.id);
}

Labelling label_entries(const Place& place, const Layout& layout, const ReadOptions& options) {
  Labelling labelling{.layout = &layout, .has_index = has_index_of(place, layout)};
  for (const FolderEntry& entry : place.entries) {
    add_labels(place, layout, entry, options, labelling.labels);
  }
  if (layout.read_records != nullptr && (labelling.has_index || !labelling.labels.empty())) {
    labelling.records_are_read = layout.read_records(place, layout, labelling.labels);
  }
  std::set<std::string> labelled{layout.index};
  for (const Label& label : labelling.labels) {
    labelled.insert(label.entry.name);
  }
  for (const FolderEntry& entry : place.entries) {
    add_strays(place, entry, labelled, options, labelling.strays);
  }
  return labelling;
}

std::optional<Labelling> recognise_platform(const Place& place, const ReadOptions& options) {
  // Surer signs first: the name of a student's file may fit Canvas's forms inside another platform's.
  for (const Layout::Sign sign : {Layout::Sign::index, Layout::Sign::words, Layout::Sign::numbers}) {
    for (const Layout& layout : platform_layouts()) {
      if (layout.sign != sign || (sign == Layout::Sign::index && !has_index_of(place, layout))) {
        continue;
      }
      if (Labelling labelling = label_entries(place, layout, options); is_convincing(labelling, options)) {
        return labelling;
      }
    }
  }
  return std::nullopt;
}

}  // namespace twinprint
