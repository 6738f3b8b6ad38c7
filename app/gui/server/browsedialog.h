#pragma once

#include "app/gui/server/attemptdialog.h"
#include "core/fdp/fetching.h"

class QCheckBox;

namespace steward {

class ServerAccess;
class ServerTree;

/// Asks which of a server's records to open.
class BrowseDialog final : public AttemptDialog
{
public:
    using Fetch = std::function<Outcome(const QList<Term> &, FetchDepth)>;

    BrowseDialog(ServerAccess &access, Fetch fetch, QWidget *parent);

private:
    Outcome attempt() final;
    void list();

    Fetch m_fetch;
    ServerTree *m_tree;
    QCheckBox *m_withChildren;
    QPushButton *m_openAll;
    QPushButton *m_retry;
    QLabel *m_empty;
};

} // namespace steward
