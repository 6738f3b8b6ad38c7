#pragma once

#include "app/gui/dialogs.h"

#include <QPointer>
#include <QWidget>

namespace steward {

/// Asks with the desktop's own dialogs. All text is shown as plain text.
class DesktopDialogs final : public Dialogs
{
public:
    void setParent(QWidget *window) { m_window = window; }

    QString fileToOpen(const QString &title, const QString &folder, const QString &filter) final;
    QString fileToSave(const QString &title, const QString &suggestion,
                       const QString &filter) final;
    QString folderToSaveIn(const QString &title, const QString &suggestion) final;
    QStringList filesToOpen(const QString &title, const QString &folder,
                            const QString &filter) final;
    std::optional<QList<bool>> pick(const Review &rows, const QList<bool> &ticks) final;
    std::optional<int> ask(const Question &question) final;
    std::optional<QList<int>> choose(const Choices &choices) final;
    std::optional<int> review(const Review &review) final;
    std::optional<QString> askText(const QString &title, const QString &prompt,
                                   const QString &text) final;
    void tell(const QString &text, const QString &detail) final;
    void showError(const QString &text, const QString &cause) final;

private:
    QPointer<QWidget> m_window;
};

} // namespace steward
