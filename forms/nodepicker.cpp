#include "forms/nodepicker.h"

#include "core/base/tr.h"
#include "core/profile/typedaddress.h"
#include "forms/editors/searchpopup.h"
#include "forms/editsession.h"

namespace steward {

void showNodePicker(const EditSession &session, const Field &field, Term current, QWidget *button,
                    const std::function<void(Term)> &onPicked)
{
    auto *popup = new SearchPopup(
        button, Tr::tr("Search by name, or paste a web address"),
        [&session, &field, current](const QString &text) {
            QList<Suggestion> found = session.linkCandidates().matching(field, current, text, 300);
            if (const Term address = text.contains(u':') ? readWebAddress(text.trimmed()) : Term())
                found.append({address, address.text(), Tr::tr("Web address")});
            return found;
        });
    QObject::connect(popup, &SearchPopup::picked, button, onPicked);
    popup->open();
}

} // namespace steward
