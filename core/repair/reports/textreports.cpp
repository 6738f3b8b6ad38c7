#include "core/repair/reports/printedterm.h"
#include "core/repair/reports/reportforms.h"

namespace steward {
namespace {

using Block = QHash<QString, QString>;

/// pySHACL prints the line breaks in a text as they are, so an entry can go on for several lines.
bool isUnfinished(const QString &entry)
{
    return (entry.startsWith(u"Literal(") && !entry.endsWith(')'))
           || (entry.startsWith('[') && !entry.endsWith(']'));
}

/// The labelled lines of a report. `entry` captures a label and its text; `opener` starts a block.
QList<Block> blocksIn(const QString &text, const QRegularExpression &entry, QStringView opener)
{
    QList<Block> blocks;
    QString label;
    for (const QString &line : text.split('\n')) {
        const QRegularExpressionMatch parts = entry.match(line);
        if (parts.hasMatch()) {
            label = parts.captured(1);
            if (label == opener)
                blocks.append(Block());
            if (!blocks.isEmpty())
                blocks.last().insert(label, parts.captured(2).trimmed());
        } else if (!blocks.isEmpty() && isUnfinished(blocks.last().value(label))) {
            blocks.last()[label] += '\n' + line;
        }
    }
    return blocks;
}

} // namespace

ReportReading readPyShaclText(const QString &text)
{
    static const QRegularExpression entry(
        R"(^[\s\x{A0}]*+(?|(?:Constraint Violation|Validation Result) (in) (\w++))"
        R"(|(Severity|Source Shape|Focus Node|Value Node|Result Path|Message):(.*)))");
    static const QRegularExpression verdict(R"(^\s*+Conforms: (True|False)\b)",
                                            QRegularExpression::MultilineOption);
    ForeignReport report;
    for (const Block &block : blocksIn(text, entry, u"in")) {
        if (!block.contains("Focus Node"))
            return damagedReportError();
        report.findings.append({.severity = severityNamed(block.value("Severity")),
                                .focus = readPrintedTerm(block.value("Focus Node")),
                                .path = readPrintedTerm(block.value("Result Path")),
                                .value = readPrintedTerm(block.value("Value Node")),
                                .constraint = block.value("in").remove("ConstraintComponent"),
                                .shape = readPrintedTerm(block.value("Source Shape")).term.text(),
                                .message = block.value("Message")});
    }
    // A report in RDF may follow a line with the verdict.
    if (report.findings.isEmpty() && text.contains(u"focusNode"))
        return std::nullopt;
    const QString conforms = verdict.match(text).captured(1);
    if (!report.findings.isEmpty() || conforms == u"True")
        return report;
    return conforms.isEmpty() ? std::nullopt : ReportReading(reasonlessReportError());
}

ReportReading readJenaText(const QString &text)
{
    static const QRegularExpression entry(R"(^[\s\x{A0}]*+(?|(Node|Path)=|(Value|Message):)(.*))");
    static const QRegularExpression conforms(R"(^[ \t]*+Conforms[ \t]*+$)",
                                             QRegularExpression::MultilineOption);
    ForeignReport report;
    for (const Block &block : blocksIn(text, entry, u"Node")) {
        report.findings.append({.focus = readPrintedTerm(block.value("Node")),
                                .path = readPrintedTerm(block.value("Path")),
                                .value = readPrintedTerm(block.value("Value")),
                                .message = block.value("Message")});
    }
    if (report.findings.isEmpty() && !text.contains(conforms))
        return std::nullopt;
    return report;
}

} // namespace steward
