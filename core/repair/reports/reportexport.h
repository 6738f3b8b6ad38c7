#pragma once

#include "core/profile/records.h"
#include "core/rdf/sourcemap.h"
#include "core/shacl/finding.h"

namespace steward {

struct ExportedRow
{
    QString severity;
    QString record;
    QString field;
    QString message;
    QString value;
    QString line;
};

struct ExportedFile
{
    QString name;
    QString profile;
    QList<ExportedRow> rows;
};

/// `line` is 0 where there is none.
ExportedRow exportedRow(const Records &records, const Finding &problem, int line = 0);
/// The problems among `findings` in a steward's words: errors first, then by line.
ExportedFile exportedFile(const QString &name, const Records &records,
                          const QList<Finding> &findings, const SourceMap &sourceMap = {});

/// A page to read and print. It loads nothing and runs nothing.
QByteArray reportHtml(const QList<ExportedFile> &files);
/// A table for a spreadsheet, in which no cell is taken for a formula.
QByteArray reportCsv(const QList<ExportedFile> &files);

} // namespace steward
