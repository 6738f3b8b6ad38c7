#pragma once

#include "core/rdf/term.h"

#include <QObject>

class QCompleter;
class QStandardItemModel;

namespace steward {

struct Suggestion
{
    Term value;
    QString label;
    QString detail; ///< A code or a kind, shown more faintly.
    Term broader;   ///< Its parent, where the choices are shown as a tree.
    bool isHeading = false;
};

/// A list that drops down from a text box while the keyboard stays with the box.
class SuggestionPopup final : public QObject
{
    Q_OBJECT

public:
    explicit SuggestionPopup(QWidget *box);

    /// Closes the list where there is nothing to offer. `current` is the row that Enter takes.
    void offer(const QList<Suggestion> &suggestions, qsizetype current);
    /// The row that Enter would take; no term while the list is closed.
    Term highlighted() const;

signals:
    void picked(steward::Term value);

private:
    QCompleter *m_completer;
    QStandardItemModel *m_model;
    QList<Suggestion> m_suggestions;
};

} // namespace steward
