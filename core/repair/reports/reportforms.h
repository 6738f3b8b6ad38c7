#pragma once

#include "core/repair/reports/foreignreport.h"

namespace steward {

/// Nothing where the text is not in the reader's form; an error where it is, but is damaged.
using ReportReading = std::optional<Result<ForeignReport>>;

// Each reader takes text with `\n` line ends, and finds its report among other lines.

ReportReading readTestBedXml(const QString &text);
ReportReading readTestBedCsv(const QString &text);
ReportReading readPyShaclText(const QString &text);
ReportReading readJenaText(const QString &text);
ReportReading readShaclGraph(const QString &text);

/// Says what a text is that holds no report.
Error describeReply(const QString &text);

Error damagedReportError();
/// For a report that says that the record fails, and not why.
Error reasonlessReportError();

/// By the name of a SHACL severity, as an IRI, a prefixed name or a word.
Severity severityNamed(const QString &name);

} // namespace steward
