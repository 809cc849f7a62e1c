#include <ostream>

#include <fmt/core.h>

#include "core/report/escape.hpp"
#include "core/report/formats/formats.hpp"
#include "core/report/wording.hpp"

namespace twinprint {

void write_csv(std::ostream& out, const Report& report, const WriteOptions& /*options*/) {
  out << "a,b,score,flagged,detector,review\n";
  for (const Finding& finding : report.findings) {
    out << fmt::format("{},{},{:.6f},{:d},{},{}\n", csv_text(finding.a.name), csv_text(finding.b.name), finding.score,
                       finding.flagged, finding.detector, word_for(finding.review.state));
  }
}

}  // namespace twinprint
