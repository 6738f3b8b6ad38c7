#include "core/base/controls.h"
#include "core/base/tr.h"
#include "core/repair/reports/reportexport.h"

namespace steward {
namespace {

QString csvCell(QString text)
{
    // Spreadsheets look past leading space for the start of a formula. One that separates by
    // semicolons, as a Dutch Excel does, also starts a cell after each of those and on each line.
    static const QRegularExpression formula(R"((^|[;\n])(?=(?:[^\S\n]|\x22)*+[=+\-@]|\t))",
                                            QRegularExpression::UseUnicodePropertiesOption);
    text = withControlsSpelled(text.replace("\r\n", "\n"), u"\n\t");
    text.replace(formula, R"(\1')");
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
