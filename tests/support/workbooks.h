#pragma once

#include "core/xlsx/workbook.h"

#include <QMap>

namespace steward::testing {

/// A zip archive of the given files, by name.
QByteArray zipOf(const QMap<QString, QByteArray> &files);
/// The files of a workbook whose tabs hold just the cells, of the same kinds and with their links.
QMap<QString, QByteArray> partsOf(const Workbook &workbook);
/// Those files as .xlsx.
QByteArray xlsxOf(const Workbook &workbook);

bool hasLibreOffice();
/// The workbook after LibreOffice has opened it and saved it in the format of that extension.
Result<QByteArray> resavedByLibreOffice(const QByteArray &xlsx,
                                        const QString &extension = QStringLiteral("xlsx"));

} // namespace steward::testing

/// Skips a test where LibreOffice is absent. In CI its absence is a failure.
#define REQUIRE_LIBREOFFICE()                                                                      \
    do {                                                                                           \
        if (!steward::testing::hasLibreOffice()) {                                                 \
            if (qEnvironmentVariableIsSet("CI"))                                                   \
                QFAIL("LibreOffice is missing, and CI needs it.");                                 \
            QSKIP("LibreOffice is not installed.");                                                \
        }                                                                                          \
    } while (false)
