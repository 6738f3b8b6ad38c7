#include "core/profile/profilelibrary.h"
#include "core/sheet/sheetimport.h"
#include "core/xlsx/xlsxlimits.h"
#include "tests/fuzz/targets.h"
#include "tests/support/workbooks.h"

#include <algorithm>

namespace steward::fuzzing {

namespace {

/// Checksums would stop nearly every change to an archive before it reached the XML. So an input
/// may also be the parts in plain text, each after a line such as `@@xl/workbook.xml`.
QByteArray packed(const QByteArray &input)
{
    QMap<QString, QByteArray> parts;
    QString name;
    for (const QByteArray &line : input.split('\n')) {
        if (line.startsWith("@@"))
            name = "/" + QString::fromLatin1(line.mid(2, 100).toPercentEncoding("/[]"));
        else
            parts[name] += line + '\n';
    }
    return testing::zipOf(parts);
}

Result<> checkCells(const Tab &tab)
{
    for (const auto &[row, cells] : tab.rows) {
        for (const auto &[column, cell] : cells) {
            if (row < 0 || row >= xlsx::mostRows || column < 0 || column >= xlsx::mostColumns)
                return Error{"A cell is in a place that a worksheet has."};
            if (cell.text.isEmpty())
                return Error{"Only filled cells are kept."};
        }
    }
    return {};
}

Result<> checkSheetRefusal(const Error &refusal)
{
    return refusal.text.isEmpty() ? Error{"A refusal says why."} : Result<>();
}

} // namespace

Result<> checkSheet(const QByteArray &input)
{
    const QByteArray bytes = input.startsWith("@@") ? packed(input) : input;
    const Result<Workbook> workbook = readWorkbook(bytes);
    if (!isSpreadsheet(bytes, "sheet.xlsx"))
        return Error{"Whatever has the name of a workbook gets an answer about workbooks."};
    if (!workbook)
        return checkSheetRefusal(workbook.error());
    for (const Tab &tab : workbook->tabs) {
        if (Result<> kept = checkCells(tab); !kept)
            return kept;
    }

    const Result<SheetFile> file = SheetFile::open(bytes);
    if (!file)
        return checkSheetRefusal(file.error());
    static const ProfilePointer profile = ProfileLibrary().builtIn({});
    const SheetContent content = file->read(*profile);
    if (std::ranges::any_of(content.questions, &QString::isEmpty, &SheetContent::Question::text))
        return Error{"Every question has words."};
    return {};
}

} // namespace steward::fuzzing
