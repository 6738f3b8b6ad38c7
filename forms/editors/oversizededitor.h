#pragma once

#include "forms/editors/valueeditor.h"

class QLabel;

namespace steward {

/// Shows the start of a value that a text box would take minutes to lay out. The value is kept
/// whole, and can be removed like any other.
class OversizedEditor final : public ValueEditor
{
public:
    explicit OversizedEditor(const Field &field);

    static bool isNeededFor(Term value);
    bool canShow(Term value) const override { return isNeededFor(value); }

private:
    void display(Term value) override;
    Term typedValue() override { return value(); }

    QLabel *m_start;
    QLabel *m_note;
};

} // namespace steward
