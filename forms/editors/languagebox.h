#pragma once

#include "core/profile/field.h"
#include "forms/widgets/steadycombobox.h"

namespace steward {

/// Chooses the language of a text. A tag such as `nl-BE` is kept exactly as it is.
class LanguageBox final : public SteadyComboBox
{
public:
    explicit LanguageBox(const Field &field);

    /// Empty for no language.
    QString tag() const;
    void setTag(const QString &tag);

    void showPopup() final;

    /// The language for a new text of `field`, beside texts that have the tags in `used`.
    static QString suggestedTag(const Field &field, const QStringList &used);

private:
    int indexFor(const QString &tag);

    bool m_isComplete;
};

} // namespace steward
