#pragma once

#include "forms/editors/suggestionpopup.h"

#include <QFrame>

#include <functional>

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace steward {

/// A search box over a list or a tree, dropped from a widget. It deletes itself when it closes.
class SearchPopup final : public QFrame
{
    Q_OBJECT

public:
    using Search = std::function<QList<Suggestion>(const QString &text)>;

    SearchPopup(QWidget *origin, const QString &prompt, Search search);

    void open();

signals:
    void picked(steward::Term value);

private:
    bool eventFilter(QObject *watched, QEvent *event) final;
    void showResults();
    void pickCurrent();

    Search m_search;
    QList<Suggestion> m_results;
    QLineEdit *m_box;
    QTreeWidget *m_tree;
    QLabel *m_nothingFound;
};

} // namespace steward
