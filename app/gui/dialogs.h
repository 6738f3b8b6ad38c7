#pragma once

#include <QStringList>

#include <optional>

namespace steward {

/// The questions that the window asks. Tests hand in their own answers.
class Dialogs
{
public:
    struct Question
    {
        QString text;
        QString detail;
        /// The first is the default. Cancel is always there besides.
        QStringList answers;
        /// What to call Cancel, where another word says it better.
        QString refusal;
        bool isRefusalDefault = false;
    };

    /// A table of what a command would do.
    struct Review
    {
        QString title;
        QString introduction;
        QStringList headings;
        QList<QStringList> rows; ///< One of a single text spans the columns.
        QStringList answers;     ///< None for a table that is only to be read.
    };

    /// Questions that are asked together.
    struct Choices
    {
        QString title;
        QString introduction;
        QList<Question> questions;
    };

    Dialogs() = default;
    virtual ~Dialogs() = default;
    Q_DISABLE_COPY_MOVE(Dialogs)

    /// These two give an empty path for Cancel.
    virtual QString fileToOpen(const QString &title, const QString &folder,
                               const QString &filter) = 0;
    virtual QString fileToSave(const QString &title, const QString &suggestion,
                               const QString &filter) = 0;
    /// Unless overridden, it is asked for as a file is.
    virtual QString folderToSaveIn(const QString &title, const QString &suggestion)
    {
        return fileToSave(title, suggestion, {});
    }
    /// None for Cancel. Unless overridden, it asks for one.
    virtual QStringList filesToOpen(const QString &title, const QString &folder,
                                    const QString &filter)
    {
        const QString path = fileToOpen(title, folder, filter);
        return path.isEmpty() ? QStringList() : QStringList(path);
    }

    /// The position of the chosen answer; nothing for Cancel.
    virtual std::optional<int> ask(const Question &question) = 0;
    virtual std::optional<int> review(const Review &review) = 0;
    /// Which rows the steward wants. Unless overridden, agreeing takes `ticks` as they are.
    virtual std::optional<QList<bool>> pick(const Review &rows, const QList<bool> &ticks)
    {
        return review(rows) ? std::optional(ticks) : std::nullopt;
    }
    /// An answer for each question. Unless overridden, it asks them one by one.
    virtual std::optional<QList<int>> choose(const Choices &choices);
    virtual std::optional<QString> askText(const QString &title, const QString &prompt,
                                           const QString &text) = 0;
    virtual void tell(const QString &text, const QString &detail) = 0;
    virtual void showError(const QString &text, const QString &cause) = 0;
};

} // namespace steward
