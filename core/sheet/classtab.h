#pragma once

#include "core/profile/profile.h"
#include "core/sheet/baseline.h"

namespace steward {

/// Where the headings, the fields and the records are on a tab, however people have moved them.
class ClassTab
{
public:
    struct FieldRow
    {
        const Field *field = nullptr;
        QString label;       ///< As the tab has it.
        QString language;    ///< As the tab has it.
        bool isKnown = true; ///< To the profile.
    };

    /// Whether a tab has the headings of a collection sheet.
    static bool isOne(const Tab &tab, const Baseline &baseline);
    /// For a tab that isOne(). It refers to the tab and the profile.
    ClassTab(const Tab &tab, const Profile &profile, const Baseline &baseline);
    Q_DISABLE_COPY_MOVE(ClassTab)

    const Tab &cells() const { return m_tab; }
    /// Null where the profile has no such class.
    const RecordClass *recordClass() const { return m_class; }
    /// What a new record is stated to be.
    QList<Term> types() const;
    int headingRow() const { return m_headingRow; }
    /// -1 where there is none.
    int addressRow() const { return m_addressRow; }
    const std::map<int, FieldRow> &fieldRows() const { return m_fieldRows; }
    /// Whether a column tells about the fields, rather than holding values.
    bool isDescription(int column) const;
    /// Whether a column is one that somebody added for remarks.
    bool isForRemarks(int column) const;
    QString headingOf(int column) const { return m_tab.at(m_headingRow, column).text.simplified(); }

private:
    QString description(int row, SheetPlan::Column column) const;
    QList<int> rowsBelowHeadings() const;
    void findAddressRow();
    const RecordClass *findClass(const Profile &profile) const;
    const Field *fieldAt(int row, const RecordClass &recordClass) const;
    void findFields();
    bool hasAddress(int column) const;

    const Tab &m_tab;
    const Prefixes &m_prefixes;
    int m_headingRow = -1;
    int m_addressRow = -1;
    QList<int> m_columns; ///< For each SheetPlan::Column; -1 where it is absent.
    Term m_statedClass;
    const RecordClass *m_class = nullptr;
    std::map<int, FieldRow> m_fieldRows;
    std::deque<Field> m_unknownFields;
};

} // namespace steward
