#pragma once

#include "core/repair/reports/foreignreport.h"

namespace steward {

/// A term as Jena or pySHACL prints it in a text report.
ReportedTerm readPrintedTerm(const QString &printed);

} // namespace steward
