#include "forms/editors/choiceeditor.h"

#include "core/base/tr.h"
#include "core/profile/typedtext.h"
#include "forms/editors/searchpopup.h"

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

void ChoiceEditor::browse()
{
    const Vocabularies lists = field().offered();
    if (lists.size() == 1 && !lists.first()->isHierarchy()) {
        PickerEditor::browse();
        return;
    }
    auto *popup = new SearchPopup(line(), Tr::tr("Search"), [this](const QString &text) {
        return text.trimmed().isEmpty() ? tree() : suggestionsFor(text);
    });
    connect(popup, &SearchPopup::picked, this, [this](Term picked) { choose(picked); });
    popup->open();
}

/// Several lists each get a heading; a concept stands under its broader one.
QList<Suggestion> ChoiceEditor::tree() const
{
    const Vocabularies lists = field().offered();
    QList<Suggestion> all;
    for (const auto &list : lists) {
        const Term heading = lists.size() > 1 ? Term::blank() : Term();
        if (heading)
            all.append({.value = heading, .label = list->label(), .isHeading = true});
        for (const Concept *choice : list->search({})) {
            const Concept *parent = choice->broader ? list->find(choice->broader) : nullptr;
            all.append({valueOf(field(), *choice),
                        choice->label(),
                        {},
                        parent && !parent->deprecated ? valueOf(field(), *parent) : heading});
        }
    }
    return all;
}

} // namespace steward
