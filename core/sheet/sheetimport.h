#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"
#include "core/xlsx/workbook.h"

namespace steward {

/// Finding::constraint for what is wrong with a cell.
inline constexpr QLatin1String cellCheck("Cell");

struct CellPlace
{
    QString tab;
    int row = 0;
    int column = 0;

    /// "tab 'Dataset', cell L5"; empty for no place.
    QString text() const;
};

/// The records in a filled-in collection sheet.
struct SheetContent
{
    /// A record that belongs to another, where the sheet does not say to which.
    struct Question
    {
        struct Answer
        {
            QString text;
            Triple link; ///< To add to the graph.
        };

        QString text; ///< Also serves as a warning where nobody can be asked.
        QList<Answer> answers;
    };

    Graph graph;
    Prefixes prefixes;
    /// The records as they were exported, with the same blank nodes; empty for other workbooks.
    Graph exported;
    /// Warnings about cells that could not be read or were left out. Each text names its cell.
    QList<Finding> findings;
    QStringList notices; ///< What was assumed.
    QList<Question> questions;
    QHash<Triple, CellPlace>
        places; ///< Of values; and, with parts left empty, of fields and records.
    QHash<QString, CellPlace> namedCells; ///< By the text of a finding or a question.

    /// The cell of a value, else of its field, else of its record.
    CellPlace placeOf(const Triple &triple) const;
    /// Adds a finding. `about` is the value that the cell gave, if it gave one.
    void warn(const CellPlace &place, const Triple &about, const QString &text);
    void leaveOut(const CellPlace &place, const QString &cellText, const QString &reason);
    void rename(const QHash<Term, Term> &nodes);
};

/// A collection sheet that has been opened, but not yet read by a profile.
class SheetFile
{
public:
    /// Fails for a workbook that is neither ours nor Health-RI's, saying what to do.
    static Result<SheetFile> open(const QByteArray &bytes);
    static Result<SheetFile> open(Workbook workbook);

    /// The built-in profile that it was made for; empty where it does not say.
    QString profileId() const { return m_profileId; }
    SheetContent read(const Profile &profile) const;

private:
    Workbook m_workbook;
    QString m_profileId;
};

} // namespace steward
