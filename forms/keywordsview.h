#pragma once

#include "forms/fieldview.h"

class QLineEdit;

namespace steward {

class LanguageBox;
class LongValueList;

/// Keywords as chips. Enter or a semicolon ends one; a comma does not, as in 1,2-dichloroethane.
class KeywordsView final : public FieldView
{
public:
    KeywordsView(EditSession &session, const Anchor &anchor, const Field &field);

    void focusValue(Term value) final;

private:
    void showValues() final;
    void flagValues(const QList<Finding> &problems) final;
    bool eventFilter(QObject *watched, QEvent *event) final;

    void showLongList(const QList<Triple> &keywords);
    void remove(const QList<Triple> &keywords);
    QWidget *makeChip(const Triple &keyword);
    void startEditing(const Triple &keyword);
    Edit typedEdit() const;
    void commit();

    QWidget *m_chips;
    QLineEdit *m_input;
    LanguageBox *m_language;
    Triple m_editing; ///< The keyword that the typed text will replace, if any.
    QSet<Term> m_flagged;
    LongValueList *m_longList = nullptr;
};

} // namespace steward
