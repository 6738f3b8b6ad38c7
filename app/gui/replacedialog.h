#pragma once

#include "core/bulk/findreplace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace steward {

/// Asks what to find and replace. It stays open while `preview` returns false.
class ReplaceDialog final : public QDialog
{
public:
    ReplaceDialog(const Profile &profile, QList<Term> chosen,
                  const std::function<bool(const ReplaceRequest &)> &preview, QWidget *parent);

private:
    void listFields(const Profile &profile);
    ReplaceRequest request() const;

    QList<Term> m_chosen;
    QLineEdit *m_sought;
    QLineEdit *m_replacement;
    QComboBox *m_field;
    QComboBox *m_scope;
    QCheckBox *m_matchCase;
    QCheckBox *m_wholeWords;
    QCheckBox *m_addresses;
};

} // namespace steward
