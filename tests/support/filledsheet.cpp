#include "tests/support/filledsheet.h"

#include "tests/support/profiles.h"
#include "tests/support/testing.h"

namespace steward::testing {

Result<> writeFilledOfficialSheet(const QString &path)
{
    // The system's own Python is the one that has Debian's openpyxl.
    const ProgramRun run = runProgram(
        "/usr/bin/python3", {sourcePath("tests/support/fill_official_sheet.py"),
                             sharedPath("records/sheets/hri-v2-template-not-filled.xlsx"), path});
    if (run.status != 0)
        return Error{"openpyxl did not fill in the workbook. " + QString::fromUtf8(run.errors)};
    return {};
}

} // namespace steward::testing
