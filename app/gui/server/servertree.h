#pragma once

#include "core/fdp/fdpclient.h"

#include <QTreeWidget>

namespace steward {

class AttemptDialog;
class ServerAccess;

/// The records on a server. Those beneath a record are asked for when it is first unfolded.
class ServerTree final : public QTreeWidget
{
public:
    enum class Showing { All, PossibleParents };

    /// `dialog` is told what goes wrong.
    ServerTree(ServerAccess &access, Showing showing, AttemptDialog &dialog);

    /// Lists the top level, unless that was done. Returns whether it is listed.
    bool load() { return loadBeneath(invisibleRootItem()); }
    QList<Term> selectedRecords() const;
    QList<Term> topRecords() const;

private:
    bool loadBeneath(QTreeWidgetItem *item);
    void addEntry(QTreeWidgetItem *above, const FdpEntry &entry);

    ServerAccess &m_access;
    Showing m_showing;
    AttemptDialog &m_dialog;
    QHash<const QTreeWidgetItem *, Term> m_records;
    QSet<const QTreeWidgetItem *> m_loaded;
};

} // namespace steward
