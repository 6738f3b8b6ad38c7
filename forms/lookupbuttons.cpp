#include "forms/lookupbuttons.h"

#include "core/base/tr.h"
#include "core/document/valueedits.h"
#include "core/profile/annotations.h"
#include "core/profile/typedtext.h"
#include "forms/editsession.h"
#include "forms/lookupdialog.h"
#include "forms/widgets/parts.h"

#include <QToolButton>

namespace steward {
namespace {

QString foundText(const LookUpHit &hit, Term part)
{
    if (part == st("Identifier"))
        return hit.iri.text();
    if (part == st("Homepage"))
        return (hit.homepage ? hit.homepage : hit.iri).text();
    if (part == st("GivenName"))
        return hit.givenName;
    return part == st("FamilyName") ? hit.familyName : hit.name;
}

/// Adds `text` to a field, or with `replaces` puts it in the place of the first value.
Edit putIn(const Records &records, Term node, const Field &field, const QString &text,
           bool replaces)
{
    const Triple first = field.triplesOn(records.graph(), node).value(0);
    const Triple old =
        first.object && (replaces || field.max == 1) ? first : Triple{node, field.property()};
    const Term value = readTypedText(field, text, old.object.language()).value;
    return value && field.editor != Editor::Nested ? replaceValue(records, field, old, value)
                                                   : Edit();
}

QToolButton *lookUpButton(const QString &text, EditSession &session, const Anchor &anchor,
                          const QStringList &services,
                          const std::function<Edit(const LookUpHit &)> &editFor, bool searchesTitle)
{
    QToolButton *button = linkButton(text, "lookUp");
    button->setIcon(iconOf(Glyph::Search));
    QObject::connect(button, &QToolButton::clicked, button, [=, &session, &anchor] {
        session.commitTyping();
        auto *dialog = new LookUpDialog(
            services, session.serviceAddresses(),
            searchesTitle ? session.records().titleOf(anchor.node) : QString(), button);
        QObject::connect(dialog, &LookUpDialog::picked, button,
                         [editFor, &session, &anchor](const LookUpHit &hit) {
                             session.submit(anchor.completed(session.records(), editFor(hit)),
                                            {Tr::tr("Look Up"), anchor.record(), anchor.record()});
                         });
        dialog->open();
    });
    return button;
}

} // namespace

QWidget *valueLookUpButton(EditSession &session, const Anchor &anchor, const Field &field)
{
    const auto editFor = [&](const LookUpHit &hit) {
        return putIn(session.records(), anchor.node, field, hit.iri.text(), false);
    };
    return lookUpButton(Tr::tr("Look up…"), session, anchor, field.lookUps, editFor, false);
}

QWidget *recordLookUpButton(EditSession &session, const Anchor &anchor)
{
    const auto editFor = [&](const LookUpHit &hit) {
        Edit edit;
        for (const Field &field : anchor.recordClass->fields) {
            if (field.fills)
                edit.append(putIn(session.records(), anchor.node, field,
                                  foundText(hit, field.fills), field.fills != st("Identifier")));
        }
        return edit;
    };
    return lookUpButton(Tr::tr("Look up by name…"), session, anchor, anchor.recordClass->lookUps,
                        editFor, true);
}

} // namespace steward
