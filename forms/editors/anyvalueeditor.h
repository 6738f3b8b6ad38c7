#pragma once

#include "forms/editors/lineeditor.h"

class QComboBox;

namespace steward {

class LanguageBox;

/// A value of a property that the profile does not know. Editing keeps its kind, language and
/// datatype, unless the steward changes those too.
class AnyValueEditor final : public LineEditor
{
public:
    explicit AnyValueEditor(const Field &field);

private:
    void display(Term value) final;
    Reading read(const QString &text) const final;
    bool hasOtherChanges() const final { return m_hasOtherChanges; }

    QComboBox *m_kind;
    LanguageBox *m_language;
    Term m_datatype;
    bool m_hasOtherChanges = false;
};

} // namespace steward
