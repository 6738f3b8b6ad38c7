#pragma once

#include "core/rdf/graph.h"
#include "core/rdf/prefixes.h"
#include "core/xlsx/sheetplan.h"
#include "core/xlsx/workbook.h"

namespace steward {

/// The records as they were exported, on a hidden tab; docs/sheets.md describes it.
///
/// A cell shows a value as a person would type it, which does not tell its datatype, its spaces or
/// which spelling of an IRI it had. A cell that still shows the same gets its exact value from
/// here.
struct Baseline
{
    static constexpr int formatVersion = 1;

    struct Value
    {
        Term rowProperty; ///< Under which it was shown.
        QString digest;   ///< Of what was shown; empty for a type, which the tab stands for.
        Term property;
        Term value;
    };
    struct Record
    {
        QString address; ///< As it was shown.
        QString heading; ///< Of its column, if it had one.
        Term node;
        QList<Value> values;
    };

    /// `qualifier` is the language, or the kind of value.
    static QString digestOf(const QString &shown, const QString &qualifier);

    static bool isOn(const Tab &tab);
    /// All but the records. Fails for a later format.
    static Result<Baseline> readHead(const Tab &tab);
    /// Returns the rows that are damaged.
    QList<int> readRecords(const Tab &tab);
    SheetPlan::Table toTable() const;

    QString profileId;
    Prefixes prefixes;
    QStringList headings; ///< Of the columns before the records, in the language of the export.
    QList<Record> records;
};

} // namespace steward
