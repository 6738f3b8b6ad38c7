#include "forms/editors/choiceeditor.h"

#include "core/base/tr.h"
#include "core/profile/typedtext.h"

#include <QLineEdit>

namespace steward {

ChoiceEditor::ChoiceEditor(const Field &field)
    : PickerEditor(field)
{
    line()->setPlaceholderText(
        field.example.isEmpty() ? Tr::tr("Choose, or type to search")
                                : Tr::tr("Choose or search, for example: %1").arg(field.example));
}

QList<Suggestion> ChoiceEditor::suggestionsFor(const QString &text) const
{
    const Vocabularies lists = field().offered();
    QList<Suggestion> exact;
    QList<Suggestion> others;
    for (const auto &list : lists) {
        const QList<const Concept *> named =
            text.isEmpty() ? QList<const Concept *>() : list->named(text);
        for (const Concept *choice : list->search(text).mid(0, mostSuggestions)) {
            const QString detail = lists.size() > 1 ? list->label() : choice->code;
            const bool addsNothing =
                detail.compare(choice->label(), Qt::CaseInsensitive) == 0 || detail.contains(u'/');
            (named.contains(choice) ? exact : others)
                .append(
                    {valueOf(field(), *choice), choice->label(), addsNothing ? QString() : detail});
        }
    }
    return exact + others;
}

} // namespace steward
