#pragma once

#include "app/gui/server/attemptdialog.h"
#include "core/fdp/publishing.h"

class QRadioButton;

namespace steward {

class ServerAccess;
class ServerTree;

/// Asks which records to publish, under what, and whether as drafts.
class PublishDialog final : public AttemptDialog
{
public:
    struct Setup
    {
        QList<Term> selection;
        QString selectionName;
        /// Whether these records, as PublishChoice has them, have no place on the server yet.
        std::function<bool(const QList<Term> &)> needsParent;
        std::function<Outcome(const PublishChoice &)> plan;
    };

    PublishDialog(ServerAccess &access, Setup setup, QWidget *parent);

private:
    Outcome attempt() final;
    QList<Term> chosenRecords() const;
    void addGroup(const QString &title, const QWidgetList &controls);
    void suggestPlace();

    Setup m_setup;
    QRadioButton *m_selected;
    QRadioButton *m_usualPlace;
    QRadioButton *m_underParent;
    ServerTree *m_parents;
    QRadioButton *m_drafts;
};

} // namespace steward
