#include "core/base/tr.h"
#include "core/repair/reports/reportexport.h"

namespace steward {
namespace {

QString csvCell(QString text)
{
    // Spreadsheets look past leading space for the start of a formula.
    static const QRegularExpression formula(R"(^(?:\s*+[=+\-@]|[\t\r]))",
                                            QRegularExpression::UseUnicodePropertiesOption);
    text.remove(QChar(0));
    if (text.contains(formula))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

QByteArray csvLine(QStringList cells)
{
    std::ranges::transform(cells, cells.begin(), csvCell);
    return cells.join(',').toUtf8() + "\r\n";
}

} // namespace

QByteArray reportCsv(const QList<ExportedFile> &files)
{
    // Without the byte-order mark, Excel does not read the file as UTF-8.
    QByteArray csv = "\xEF\xBB\xBF";
    csv += csvLine({Tr::tr("File"), Tr::tr("Profile"), Tr::tr("Severity"), Tr::tr("Record"),
                    Tr::tr("Field"), Tr::tr("Problem"), Tr::tr("Value"), Tr::tr("Line")});
    for (const ExportedFile &file : files) {
        for (const ExportedRow &row : file.rows) {
            csv += csvLine({file.name, file.profile, row.severity, row.record, row.field,
                            row.message, row.value, row.line});
        }
    }
    return csv;
}

} // namespace steward
