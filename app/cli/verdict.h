#pragma once

#include "app/cli/console.h"
#include "core/profile/records.h"
#include "core/rdf/sourcemap.h"
#include "core/repair/reports/reportexport.h"
#include "core/shacl/finding.h"

namespace steward {

struct SheetContent;

/// The findings on one file, and the ways to print them.
struct Verdict
{
    QString path;
    Records records;
    const SourceMap &sourceMap;
    QList<Finding> findings;
    const SheetContent *sheet = nullptr; ///< Where the file is a workbook, with cells for lines.

    static QStringList formats();
    bool conforms() const;
    void print(const QString &format, Console &console) const;
    ExportedFile exported() const;
};

/// Whether a format holds all files in one page or table, rather than one after the other.
bool isOneDocument(const QString &format);
void printDocument(const QList<ExportedFile> &files, const QString &format, Console &console);

/// The counterpart of Verdict::print for a file that could not be read. It names every fault.
void printUnreadable(const QString &path, const Error &error, const QString &format,
                     Console &console);

} // namespace steward
