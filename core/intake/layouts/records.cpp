#include "core/intake/layouts/records.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include "core/source/decode/decode.hpp"
#include "core/source/names.hpp"
#include "core/util/csv.hpp"
#include "core/util/error.hpp"
#include "core/util/sorted.hpp"
#include "core/util/spaces.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Gradescope's metadata has the autograder's output for every attempt.
constexpr std::uint64_t k_most_record_bytes = 512U << 20U;

std::string index_text(const Place& place, const Layout& layout) {
  const auto loaded = place.root->load({place.source_of(layout.index)}, k_most_record_bytes);
  return loaded.empty() ? "" : decode(loaded.begin()->second).text;
}

/// The length of the words that all ids begin with, or else of this one's first word.
std::size_t title_length(const std::string& id, std::size_t in_common) {
  const std::size_t last = in_common == 0 ? std::string::npos : id.rfind('_', in_common - 1);
  return (last != std::string::npos ? last : id.find('_')) + 1;
}

/// Without the blocks that hold nearly all of its bytes, over which yaml-cpp would take minutes.
std::string without_results(std::string_view text) {
  std::string kept;
  for (bool drops = false; !text.empty();) {
    const std::string_view line = take_until(text, '\n');
    if (line.starts_with("  :") || (!line.empty() && !line.starts_with(' '))) {
      drops = line.starts_with("  :results:") || line.starts_with("  :history:");
    }
    if (!drops) {
      kept.append(line).append("\n");
    }
  }
  return kept;
}

YAML::Node load_metadata(const std::string& text) try {
  return YAML::Load(without_results(text));
} catch (const YAML::Exception&) {
  return YAML::Load(text);  // An alias may point into what was dropped.
}

/// Ruby writes its symbols with a colon in front.
YAML::Node ruby_field(const YAML::Node& map, const std::string& key) {
  for (const std::string& spelt : {":" + key, key}) {
    if (map.IsMap() && map[spelt]) {
      return map[spelt];
    }
  }
  return {};
}

std::string ruby_text(const YAML::Node& map, const std::string& key) {
  const YAML::Node value = ruby_field(map, key);
  return value.IsScalar() ? std::string(trim_spaces(value.Scalar())) : "";
}

/// What was typed for want of an id, and what several people have.
std::set<std::string> untelling_ids(const YAML::Node& records) {
  static const NameForm placeholder("0*|x+|na|none|null|nil|nan|unknown|tb[ad]");
  std::map<std::string, std::string> holders;
  std::set<std::string> ids{""};
  for (const auto& record : records) {
    for (const YAML::Node& person : ruby_field(record.second, "submitters")) {
      const std::string name = name_key(ruby_text(person, "name"));
      for (const std::string& id : {ruby_text(person, "email"), ruby_text(person, "sid")}) {
        if (name_key(id).empty() || placeholder.fits(name_key(id)) ||
            holders.try_emplace(id, name).first->second != name) {
          ids.insert(id);
        }
      }
    }
  }
  return ids;
}

void describe_submission(const YAML::Node& record, const std::set<std::string>& untelling, Label& label) {
  std::vector<std::string> names;
  std::vector<std::string> ids;
  for (const YAML::Node& person : ruby_field(record, "submitters")) {
    Submitter submitter{.name = ruby_text(person, "name"),
                        .ids = {ruby_text(person, "email"), ruby_text(person, "sid")}};
    std::erase_if(submitter.ids, [&](const std::string& id) { return untelling.contains(id); });
    ids.push_back(submitter.ids.empty() ? label.number : submitter.ids.front());
    names.push_back(submitter.name.empty() ? ids.back() : submitter.name);
    label.submitters.push_back(std::move(submitter));
  }
  std::ranges::sort(names);
  sort_unique(ids);
  label.shown = names.empty() ? label.shown : fmt::format("{}", fmt::join(names, " + "));
  label.id = fmt::format("{}", fmt::join(ids, " "));
  const YAML::Node time = ruby_field(record, "created_at");
  label.attempt = time.IsMap() ? ruby_text(time, "utc") : ruby_text(record, "created_at");
}

/// Tells the plain files of a Place, so that an index cannot point outside it or through a link.
class FilesBelow {
 public:
  explicit FilesBelow(const Place& place) : m_place(place) {}

  bool has(std::string_view path) try {
    std::string folder = m_place.folder;
    while (!path.empty()) {
      const std::string_view name = take_until(path, '/');
      const auto [listed, is_new] = m_listed.try_emplace(folder);
      if (is_new) {
        listed->second = m_place.root->list(folder, Limits().tree_entries);
      }
      const auto found = std::ranges::lower_bound(listed->second, name, {}, &FolderEntry::name);
      if (found == listed->second.end() || found->name != name) {
        return false;
      }
      if (!is_folder(*found)) {
        return path.empty() && found->kind == FolderEntry::Kind::file;
      }
      folder = join_path(folder, name);
    }
    return false;
  } catch (const Error&) {
    return false;
  }

 private:
  const Place& m_place;
  std::map<std::string, std::vector<FolderEntry>> m_listed;
};

Label dodona_label(const CsvRow& header, const CsvRow& row) {
  const auto cell = [&](std::string_view heading) {
    const auto column = static_cast<std::size_t>(std::ranges::find(header.cells, heading) - header.cells.begin());
    return column < std::min(header.cells.size(), row.cells.size()) ? row.cells[column] : "";
  };
  Label label{.entry = {.name = cell("filename"), .kind = FolderEntry::Kind::file},
              .name = cell("full_name"),
              .number = cell("id"),
              .attempt = cell("created_at").empty() ? cell("submission_id") : cell("created_at"),
              .task = cell("exercise_id")};
  // The path without the student and the attempt is the exercise. Namesakes are told apart as "NAME-1".
  std::string stem = stem_of(label.entry);
  const std::string ending = label.entry.name.substr(stem.size());
  std::vector<std::string_view> steps = path_parts(stem);
  if (steps.size() > 2 && std::ranges::all_of(steps.back(), is_digit_byte)) {
    label.attempt = label.attempt.empty() ? std::string(steps.back()) : label.attempt;
    steps.pop_back();
  }
  const auto own = std::ranges::find_if(steps, [&](std::string_view step) { return step.starts_with(label.name); });
  if (own != steps.end() && !label.name.empty() && steps.size() > 1) {
    label.number = label.number.empty() ? std::string(own->substr(label.name.size())) : label.number;
    steps.erase(own);
  }
  label.file = fmt::format("{}{}", fmt::join(steps, "/"), ending);
  label.task += label.file;
  Submitter submitter{.name = label.name, .ids = {cell("email"), cell("username")}, .number = cell("id")};
  std::erase(submitter.ids, "");
  label.submitters = {std::move(submitter)};
  return label;
}

}  // namespace

bool read_blackboard_receipts(const Place& place, const Layout& /*layout*/, std::vector<Label>& labels) {
  static const NameForm first_line(R"([^:]+:\s*(?<name>.*?)\s*\((?<id>[^()]+)\)\s*)");
  std::set<std::string> receipts;
  std::string in_common = labels.empty() ? "" : labels.front().id;
  for (const Label& label : labels) {
    in_common.erase(std::ranges::mismatch(in_common, label.id).in1, in_common.end());
    if (label.is_record) {
      receipts.insert(place.source_of(label.entry.name));
    }
  }
  const auto loaded = place.root->load(receipts, k_most_record_bytes);
  std::map<std::string, NameForm::Fields> named;  // By title and id.
  for (const Label& label : labels) {
    if (const auto receipt = loaded.find(place.source_of(label.entry.name)); receipt != loaded.end()) {
      const std::string text = decode(receipt->second).text;
      const auto fields = first_line.match(std::string_view(text).substr(0, text.find('\n')));
      if (fields && label.id.ends_with("_" + fields->at("id"))) {
        named[label.id] = *fields;
      }
    }
  }
  for (Label& label : labels) {
    if (const auto found = named.find(label.id); found != named.end()) {
      label.name = found->second.at("name");
      label.id = found->second.at("id");
      label.shown = label.name.empty() ? "" : fmt::format("{} ({})", label.name, label.id);
    } else {
      label.id.erase(0, title_length(label.id, in_common.size()));
    }
  }
  return true;
}

bool read_gradescope_metadata(const Place& place, const Layout& layout, std::vector<Label>& labels) try {
  for (Label& label : labels) {
    label.shown = stem_of(label.entry);
  }
  const YAML::Node records = load_metadata(index_text(place, layout));
  if (!records.IsMap()) {
    return false;
  }
  const std::set<std::string> untelling = untelling_ids(records);
  std::map<std::string, YAML::Node> by_name;
  for (const auto& record : records) {
    by_name.emplace(record.first.Scalar(), record.second);
  }
  for (Label& label : labels) {
    if (const auto found = by_name.find(label.shown); found != by_name.end()) {
      describe_submission(found->second, untelling, label);
    }
  }
  return true;
} catch (const YAML::Exception&) {
  return false;
}

bool read_dodona_info(const Place& place, const Layout& layout, std::vector<Label>& labels) {
  const std::string text = index_text(place, layout);
  const std::string_view first_line = std::string_view(text).substr(0, text.find('\n'));
  const std::vector<CsvRow> rows = split_csv(text, first_line.find(';') == std::string_view::npos ? ',' : ';');
  FilesBelow files(place);
  std::set<std::string> seen;
  std::vector<Label> listed;
  for (std::size_t row = 1; row < rows.size(); ++row) {
    Label label = dodona_label(rows.front(), rows[row]);
    if (!label.name.empty() && files.has(label.entry.name) && seen.insert(label.entry.name).second) {
      listed.push_back(std::move(label));
    }
  }
  if (listed.empty()) {
    return false;
  }
  labels = std::move(listed);
  return true;
}

}  // namespace twinprint
