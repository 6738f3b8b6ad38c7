#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"
#include "core/sheet/sheetimport.h"

namespace steward {

/// The collection sheet, out and back in.
class SheetCommands final : public QObject
{
public:
    SheetCommands(Workspace &workspace, Dialogs &dialogs);

    /// These two need an open document. An import is previewed, and is one undo step.
    void exportRecords();
    void chooseAndImport();
    void exportTemplate();

    /// Replaces the open document, unasked, by a new one with a workbook's records. They are read
    /// by `rules`, or else by the profile that the sheet was made for.
    bool open(const QByteArray &bytes, const QString &name, const RuleChoice &rules);

    /// What could not be read or was assumed, in the last sheet that came into this document.
    bool hasRemarks() const { return !m_remarks.isEmpty(); }
    void showRemarks();

private:
    void write(const Records &records, const QList<Finding> &problems, const QString &suggestion);
    std::optional<SheetContent> readAndAsk(const SheetFile &file, const Profile &profile);
    QString otherProfileText(const SheetFile &file, const Profile &profile) const;
    void importSheet(const SheetContent &sheet, const QString &name, const QString &caution);

    Workspace &m_workspace;
    Dialogs &m_dialogs;
    QStringList m_remarks;
};

} // namespace steward
