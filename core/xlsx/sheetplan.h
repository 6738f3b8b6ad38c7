#pragma once

#include "core/base/result.h"

#include <QMap>
#include <QStringList>

namespace steward {

/// All that a collection sheet says, without how it looks.
struct SheetPlan
{
    /// The columns before the records, in their order.
    enum Column { Label, Help, Property, Requirement, Range, Cardinality, Language, ColumnCount };
    static constexpr int mostRecordsOnATab = 16000;

    /// One value of a field, for each record. A field has a row for each value and language.
    struct Row
    {
        enum class Need { Address, Mandatory, Conditional, Recommended, Optional };
        enum class Entry {
            Line,  ///< Stays as it is typed: 007, 1-2.
            Prose, ///< The same, and of several lines.
            Date,  ///< The spreadsheet may read it by the typist's own conventions.
        };

        QStringList description; ///< One text for each Column.
        Need need = Need::Optional;
        Entry entry = Entry::Line;
        /// For the first row of a field, the number of rows that the field has; else 0.
        int rowsOfField = 0;
        int choiceList = -1;       ///< In `choiceLists`.
        int linkedTab = -1;        ///< In `tabs`: its headings are the choices.
        QMap<int, QString> values; ///< By record.
        QMap<int, QString> notes;
    };

    struct ClassTab
    {
        QString name;
        bool isMain = true;   ///< As a dataset is, and a contact point is not.
        QStringList headings; ///< A name for each record, and then for each spare column.
        int recordCount = 0;
        QList<Row> rows; ///< The first holds the addresses.
    };

    /// A plain table with its headings as the first row.
    struct Table
    {
        QString name;
        QList<QStringList> rows;
    };

    QString profileLabel;
    QStringList columnHeadings; ///< One for each Column.
    QList<ClassTab> tabs;
    QList<QStringList> choiceLists;
    Table otherData; ///< What the profile has no field for; without rows, it is left out.
    Table baseline;  ///< Hidden.
};

/// The .xlsx file. A text that is too long for a cell runs on in a tab of its own.
Result<QByteArray> writeSheet(const SheetPlan &plan);

struct Workbook;

/// Undoes what writeSheet added to the plan: joins long texts again, and takes out that tab, the
/// guide and the choices. Fails where the rest of a long text is gone.
Result<> removeSheetFurniture(Workbook &workbook);

} // namespace steward
