#include "core/base/controls.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/repair/reports/reportexport.h"

namespace steward {
namespace {

constexpr QLatin1String pageStart(R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff;
       max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2rem 0 0; border-bottom: 2px solid #1c2430; }
h2, h3 { overflow-wrap: anywhere; break-after: avoid; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: .45rem .6rem; border-bottom: 1px solid #d0d5dd; text-align: left;
         vertical-align: top; overflow-wrap: anywhere; }
th { background: #f2f4f7; }
th:nth-child(1) { width: 7em; }
th:nth-child(2), th:nth-child(4) { width: 19%; }
th:nth-child(5) { width: 3em; }
td:nth-child(1) { font-weight: 600; }
td:nth-child(4) { white-space: pre-wrap; }
tr { break-inside: avoid; }
.error td:first-child { color: #b42318; }
.warning td:first-child { color: #8a5300; }
footer { margin-top: 2rem; color: #555e6b; }
@media print { body { font-size: 10pt; max-width: none; margin: 0; } }
</style>
)");

QString htmlElement(const QString &tag, const QString &text)
{
    const QString shown = withControlsSpelled(QString(text).replace("\r\n", "\n"), u"\n\t");
    return '<' + tag + '>' + shown.toHtmlEscaped() + "</" + tag + ">\n";
}

QString htmlRow(const QString &style, const QString &cellTag, const QStringList &cells)
{
    QString html = style.isEmpty() ? QStringLiteral("<tr>\n") : "<tr class=\"" + style + "\">\n";
    for (const QString &cell : cells)
        html += htmlElement(cellTag, cell);
    return html + "</tr>\n";
}

QString htmlTable(const QList<ExportedRow> &rows)
{
    QString html = "<table>\n<thead>\n"
                   + htmlRow({}, "th",
                             {Tr::tr("Severity"), Tr::tr("Field"), Tr::tr("Problem"),
                              Tr::tr("Value"), Tr::tr("Line")})
                   + "</thead>\n<tbody>\n";
    const QHash<QString, QString> styles{{severityText(Severity::Error), "error"},
                                         {severityText(Severity::Warning), "warning"}};
    for (const ExportedRow &row : rows) {
        html += htmlRow(styles.value(row.severity), "td",
                        {row.severity, row.field, row.message, row.value, row.line});
    }
    return html + "</tbody>\n</table>\n";
}

QString summaryOf(const ExportedFile &file)
{
    if (file.rows.isEmpty())
        return Tr::tr("No problems were found.");
    const auto count = [&](Severity severity) {
        return QString::number(
            std::ranges::count(file.rows, severityText(severity), &ExportedRow::severity));
    };
    return Tr::tr("Errors: %1. Warnings: %2. Hints: %3.")
        .arg(count(Severity::Error), count(Severity::Warning), count(Severity::Hint));
}

QString htmlSection(const ExportedFile &file)
{
    QStringList records;
    QHash<QString, QList<ExportedRow>> rowsByRecord;
    for (const ExportedRow &row : file.rows) {
        if (!rowsByRecord.contains(row.record))
            records.append(row.record);
        rowsByRecord[row.record].append(row);
    }
    QString html = htmlElement("h2", file.name);
    if (!file.profile.isEmpty())
        html += htmlElement("p", Tr::tr("Checked against %1.").arg(file.profile));
    html += htmlElement("p", summaryOf(file));
    for (const QString &record : std::as_const(records)) {
        html += htmlElement("h3", record.isEmpty() ? Tr::tr("The file as a whole") : record);
        html += htmlTable(rowsByRecord.value(record));
    }
    return "<section>\n" + html + "</section>\n";
}

} // namespace

QByteArray reportHtml(const QList<ExportedFile> &files)
{
    const QString title = Tr::tr("Metadata report");
    QString html =
        pageStart + htmlElement("title", title) + "</head>\n<body>\n" + htmlElement("h1", title);
    for (const ExportedFile &file : files)
        html += htmlSection(file);
    html +=
        htmlElement("footer", Tr::tr("An error must be corrected before a catalogue accepts the "
                                     "record. A warning is very likely a mistake. A hint names "
                                     "a recommended field that is empty."));
    return (html + "</body>\n</html>\n").toUtf8();
}

} // namespace steward
