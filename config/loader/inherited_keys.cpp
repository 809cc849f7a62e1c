#include <algorithm>

#include "config/loader/sections.hpp"
#include "core/detect/catalog.hpp"
#include "core/lang/languages.hpp"

namespace twinprint::loader {
namespace {

template <typename Enum>
Enum named_value(const Value& value, const std::vector<Enum>& values) {
  std::vector<std::string_view> names;
  names.reserve(values.size());
  for (const Enum one : values) {
    names.push_back(name_of(one));
  }
  return values[value.choice(names)];
}

const DetectorInfo& named_detector(const Value& value) {
  std::vector<std::string_view> names;
  for (const DetectorInfo& detector : all_detectors()) {
    names.push_back(detector.name);
  }
  return all_detectors()[value.choice(names)];
}

/// Reads a name, or a mapping of `name` and that detector's parameters.
DetectorChoice detector_choice(const Value& item) {
  const DetectorInfo& detector = named_detector(item.is_mapping() ? item.at("name") : item);
  DetectorChoice choice{.name = std::string(detector.name)};
  if (item.is_mapping()) {
    Keys keys{{"name", [](const Value&) {}}};
    for (const ParameterSpec& spec : detector.parameters) {
      keys.push_back({spec.name, [&](const Value& value) {
                        choice.parameters.emplace(spec.name, value.number(spec.minimum, spec.maximum));
                        complete_parameters(detector, choice.parameters);
                      }});
    }
    item.read(keys);
  }
  return choice;
}

std::vector<DetectorChoice> detector_choices(const Value& list) {
  std::vector<DetectorChoice> choices;
  for (const Value& item : list.items()) {
    choices.push_back(detector_choice(item));
  }
  validate(Settings{.detectors = choices});
  return choices;
}

void read_limits(const Value& section, Limits& limits) {
  Keys keys;
  for (const LimitSpec& spec : limit_specs()) {
    keys.push_back({spec.name, [&](const Value& value) { set_limit(limits, spec.name, value.text()); }});
  }
  section.read(keys);
}

/// "auto" takes back a language that the top level forces.
std::string forced_language(const Value& value) {
  return value.text() == "auto" ? "" : std::string(checked_language(value.text()));
}

}  // namespace

Keys inherited_keys(Assignment& target) {
  const auto setting = [&target](std::string_view name, void (*assign)(Settings&, const Value&)) {
    return Key{name, [&target, assign](const Value& value) {
                 assign(target.settings, value);
                 validate(target.settings);
               }};
  };
  return {
      {"policy",
       [&](const Value& value) {
         target.policy = named_value<Policy>(value, {Policy::record, Policy::warn, Policy::reject});
       }},
      {"disclose",
       [&](const Value& value) {
         target.disclose = named_value<Disclose>(value, {Disclose::none, Disclose::verdict, Disclose::lines});
       }},
      {"warn_threshold", [&](const Value& value) { target.warn_threshold = value.number(0, 1); }},
      {"reject_threshold", [&](const Value& value) { target.reject_threshold = value.number(0, 1); }},
      {"teams", [&](const Value& value) { target.teams = value.flag(); }},
      {"detector", [&](const Value& value) { target.settings.detectors = detector_choices(value); }},
      setting("threshold", [](Settings& settings, const Value& value) { settings.threshold = value.number(0, 1); }),
      setting("common_share",
              [](Settings& settings, const Value& value) { settings.common_share = value.number(0, 1); }),
      setting("candidates", [](Settings& settings, const Value& value) { settings.candidates = value.count(); }),
      {"language", [&](const Value& value) { target.read.language = forced_language(value); }},
      {"include", [&](const Value& value) { target.read.include = value.texts(); }},
      {"exclude", [&](const Value& value) { target.read.exclude = value.texts(); }},
      {"only", [&](const Value& value) { target.read.only = value.texts(); }},
      {"limits", [&](const Value& value) { read_limits(value, target.read.limits); }},
  };
}

}  // namespace twinprint::loader
