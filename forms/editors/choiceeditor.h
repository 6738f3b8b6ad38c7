#pragma once

#include "forms/editors/pickereditor.h"

namespace steward {

/// A value from the field's controlled lists, shown by name.
class ChoiceEditor final : public PickerEditor
{
public:
    explicit ChoiceEditor(const Field &field);

private:
    QList<Suggestion> suggestionsFor(const QString &text) const final;
    void browse() final;
    QList<Suggestion> tree() const;
};

} // namespace steward
