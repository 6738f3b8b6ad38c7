#pragma once

#include "core/remote/lookup.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace steward {

/// Searches online registers. Nothing is sent until the steward presses Search.
class LookUpDialog final : public QDialog
{
    Q_OBJECT

public:
    /// `services` are ids as profiles give them. It deletes itself when it closes.
    LookUpDialog(const QStringList &services, const ServiceAddresses &addresses,
                 const QString &text, QWidget *parent);

signals:
    void picked(const steward::LookUpHit &hit);

private:
    void search();
    void showHits(const Result<QList<LookUpHit>> &hits);
    void setStatus(const QString &text, bool isSearching);
    void pickCurrent();

    LookUp m_lookUp;
    QList<LookUpHit> m_hits;
    QComboBox *m_service;
    QLineEdit *m_text;
    QPushButton *m_stop;
    QLabel *m_status;
    QTreeWidget *m_list;
};

} // namespace steward
