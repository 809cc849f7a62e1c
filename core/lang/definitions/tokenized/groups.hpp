#pragma once

#include <vector>

#include "core/lang/language.hpp"

namespace twinprint {

// Rows for languages_without_grammar(), by family.

std::vector<Language> classic_languages();
std::vector<Language> functional_languages();
std::vector<Language> scripting_languages();
std::vector<Language> systems_languages();

}  // namespace twinprint
