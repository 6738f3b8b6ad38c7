#include "app/gui/desktopdialogs.h"

#include "app/gui/choicesdialog.h"
#include "app/gui/reviewdialog.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace steward {
namespace {

void fill(QMessageBox &box, QMessageBox::Icon icon, const QString &text, const QString &detail)
{
    box.setIcon(icon);
    box.setTextFormat(Qt::PlainText);
    // Qt guesses whether informative text is markup, so the detail goes in the main text.
    box.setText(detail.isEmpty() ? text : text + "\n\n" + detail);
}

} // namespace

QString DesktopDialogs::fileToOpen(const QString &title, const QString &folder,
                                   const QString &filter)
{
    return QFileDialog::getOpenFileName(m_window, title, folder, filter);
}

QString DesktopDialogs::fileToSave(const QString &title, const QString &suggestion,
                                   const QString &filter)
{
    // With a default suffix, the dialog asks before replacing the file that will really be written.
    QFileDialog dialog(m_window, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&dialog](const QString &chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1, 1).remove(u')').trimmed());
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString DesktopDialogs::folderToSaveIn(const QString &title, const QString &suggestion)
{
    return QFileDialog::getExistingDirectory(m_window, title, suggestion);
}

QStringList DesktopDialogs::filesToOpen(const QString &title, const QString &folder,
                                        const QString &filter)
{
    return QFileDialog::getOpenFileNames(m_window, title, folder, filter);
}

std::optional<QList<bool>> DesktopDialogs::pick(const Review &rows, const QList<bool> &ticks)
{
    return showPicking(rows, ticks, m_window);
}

std::optional<int> DesktopDialogs::ask(const Question &question)
{
    QMessageBox box(m_window);
    fill(box, QMessageBox::Question, question.text, question.detail);
    QList<QAbstractButton *> buttons;
    for (const QString &answer : question.answers)
        buttons.append(box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole
                                                               : QMessageBox::DestructiveRole));
    QPushButton *refusal = box.addButton(QMessageBox::Cancel);
    if (!question.refusal.isEmpty())
        refusal->setText(question.refusal);
    box.setDefaultButton(question.isRefusalDefault ? refusal
                                                   : qobject_cast<QPushButton *>(buttons.first()));
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return chosen < 0 ? std::nullopt : std::optional(int(chosen));
}

std::optional<QString> DesktopDialogs::askText(const QString &title, const QString &prompt,
                                               const QString &text)
{
    QInputDialog dialog(m_window);
    dialog.setWindowTitle(title);
    dialog.setLabelText(prompt);
    dialog.setTextValue(text);
    if (auto *label = dialog.findChild<QLabel *>()) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setMinimumWidth(560);
    }
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.textValue()) : std::nullopt;
}

std::optional<int> DesktopDialogs::review(const Review &review)
{
    return showReview(review, m_window);
}

std::optional<QList<int>> DesktopDialogs::choose(const Choices &choices)
{
    return showChoices(choices, m_window);
}

void DesktopDialogs::tell(const QString &text, const QString &detail)
{
    QMessageBox box(m_window);
    fill(box, QMessageBox::Information, text, detail);
    box.exec();
}

void DesktopDialogs::showError(const QString &text, const QString &cause)
{
    QMessageBox box(m_window);
    fill(box, QMessageBox::Warning, text, cause);
    box.exec();
}

} // namespace steward
