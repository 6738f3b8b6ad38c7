#include "forms/fixbuttons.h"

#include "core/base/tr.h"
#include "core/repair/fixes/fix.h"
#include "forms/editsession.h"
#include "forms/widgets/flowlayout.h"
#include "forms/widgets/parts.h"

#include <QMenu>
#include <QToolButton>

namespace steward {
namespace {

constexpr qsizetype mostFixButtons = 3;

/// The fix is worked out anew, since the record may have changed since it was offered.
void applyFix(EditSession &session, const Finding &problem, const QString &description)
{
    session.commitTyping();
    const QList<Fix> fixes = fixesFor(session.records(), problem);
    const auto chosen = std::ranges::find(fixes, description, &Fix::description);
    const Term record = session.records().ownerOf(problem.focus);
    if (chosen != fixes.end())
        session.submit(chosen->edit, {Tr::tr("Fix"), record, record});
}

} // namespace

QWidget *fixButtons(EditSession &session, const Finding &problem)
{
    const QList<Fix> fixes = fixesFor(session.records(), problem);
    if (fixes.isEmpty())
        return nullptr;
    auto *holder = new QWidget;
    auto *flow = new FlowLayout(holder);
    QMenu *menu = nullptr;
    if (fixes.size() > mostFixButtons) {
        QToolButton *button = linkButton(Tr::tr("Choose a fix"), "fixMenu");
        menu = new QMenu(button);
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        flow->addWidget(button);
    }
    for (const Fix &fix : fixes) {
        const auto apply = [&session, problem, description = fix.description] {
            applyFix(session, problem, description);
        };
        if (menu) {
            // Queued, since the fix takes this very menu away.
            QObject::connect(menu->addAction(withoutMnemonic(fix.description)), &QAction::triggered,
                             &session, apply, Qt::QueuedConnection);
            continue;
        }
        QToolButton *button = linkButton(fix.description, "fix");
        button->setIcon(iconOf(Glyph::Right));
        button->setToolTip(plainToolTip(fix.description));
        QObject::connect(button, &QToolButton::clicked, &session, apply);
        flow->addWidget(button);
    }
    return holder;
}

} // namespace steward
