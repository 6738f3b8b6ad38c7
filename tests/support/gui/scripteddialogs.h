#pragma once

#include "app/gui/dialogs.h"

namespace steward::testing {

/// Gives the answers that a test has set out, and Cancel when there are none left.
class ScriptedDialogs final : public Dialogs
{
public:
    QStringList paths;
    QList<int> answers;
    QStringList texts;

    /// All that was asked, and all errors that were shown.
    QStringList questions;
    QList<Review> reviews;
    QStringList errors;
    QStringList told;

    QString fileToOpen(const QString &, const QString &, const QString &) final
    {
        return nextPath();
    }
    QString fileToSave(const QString &, const QString &, const QString &) final
    {
        return nextPath();
    }

    std::optional<int> ask(const Question &question) final
    {
        questions.append(question.text + ' ' + question.detail);
        return answers.isEmpty() ? std::nullopt : std::optional(answers.takeFirst());
    }

    std::optional<QString> askText(const QString &, const QString &prompt, const QString &) final
    {
        questions.append(prompt);
        return texts.isEmpty() ? std::nullopt : std::optional(texts.takeFirst());
    }

    std::optional<int> review(const Review &review) final
    {
        reviews.append(review);
        return ask({review.title});
    }

    void tell(const QString &text, const QString &detail) final
    {
        told.append(text + ' ' + detail);
    }
    void showError(const QString &text, const QString &cause) final
    {
        errors.append(text + ' ' + cause);
    }

private:
    QString nextPath() { return paths.isEmpty() ? QString() : paths.takeFirst(); }
};

} // namespace steward::testing
