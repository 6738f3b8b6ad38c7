#include "app/gui/groupfixcommands.h"

#include "app/gui/background.h"
#include "core/base/tr.h"
#include "core/bulk/groupfix.h"
#include "forms/widgets/flowlayout.h"
#include "forms/widgets/parts.h"

#include <QMenu>
#include <QToolButton>

namespace steward {

GroupFixCommands::GroupFixCommands(Workspace &workspace, Dialogs &dialogs, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
{}

// The commands are queued, since each takes its own button away.
QWidget *GroupFixCommands::buttonsFor(const Problems &problems)
{
    const GroupOffers offers = offersFor(m_workspace.session()->records(), problems());
    if (!offers.hasSafeFix && offers.choices.isEmpty() && !offers.field)
        return nullptr;
    auto *holder = new QWidget;
    auto *flow = new FlowLayout(holder);
    const auto addButton = [flow](const QString &text, const char *name) {
        QToolButton *button = linkButton(text, name);
        button->setIcon(iconOf(Glyph::Right));
        flow->addWidget(button);
        return button;
    };
    if (offers.hasSafeFix)
        connect(
            addButton(Tr::tr("Fix them all…"), "fixGroup"), &QToolButton::clicked, this,
            [this, problems] { applyFix(problems, {}); }, Qt::QueuedConnection);
    if (!offers.choices.isEmpty()) {
        QToolButton *button = addButton(Tr::tr("Choose one fix for all"), "groupFixMenu");
        auto *menu = new QMenu(button);
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        for (const QString &choice : offers.choices)
            connect(
                menu->addAction(withoutMnemonic(choice)), &QAction::triggered, this,
                [this, problems, choice] { applyFix(problems, choice); }, Qt::QueuedConnection);
    }
    if (offers.field)
        connect(
            addButton(Tr::tr("Type one value for all…"), "groupValue"), &QToolButton::clicked, this,
            [this, problems, label = offers.field->label] { applyValue(problems, label); },
            Qt::QueuedConnection);
    return holder;
}

void GroupFixCommands::applyFix(const Problems &problems, const QString &choice)
{
    if (!m_workspace.session())
        return;
    m_workspace.session()->commitTyping();
    const Records records = m_workspace.session()->records();
    const QList<Finding> group = problems();
    if (const auto plan = inBackground(Tr::tr("Working out the fixes"),
                                       [&] { return planGroupFix(records, group, choice); }))
        reviewAndApply(*plan, group.size());
}

void GroupFixCommands::applyValue(const Problems &problems, const QString &label)
{
    if (!m_workspace.session())
        return;
    m_workspace.session()->commitTyping();
    const std::optional<QString> text =
        m_dialogs.askText(Tr::tr("One Value for All"),
                          Tr::tr("%1, for every record that has this problem:").arg(label), {});
    if (!text)
        return;
    const Records records = m_workspace.session()->records();
    const QList<Finding> group = problems();
    const auto plan = inBackground(Tr::tr("Working out the fixes"),
                                   [&] { return planGroupValue(records, group, *text); });
    if (!plan)
        return;
    if (const Result<FixPlan> &planned = *plan)
        reviewAndApply(*planned, group.size());
    else
        m_dialogs.showError(Tr::tr("Nothing was changed."), planned.error().text);
}

void GroupFixCommands::reviewAndApply(const FixPlan &plan, qsizetype problemCount)
{
    if (plan.edit.isEmpty()) {
        m_dialogs.tell(Tr::tr("Nothing was changed."),
                       Tr::tr("This mends none of these problems."));
        return;
    }
    QList<QStringList> rows;
    for (const FixPlan::Step &step : plan.steps)
        rows.append({step.place, step.description});
    const QString title = Tr::tr("Fix the Group");
    if (!m_dialogs.review({title,
                           Tr::tr("This changes %L1 of the %L2 places. Undo takes it all back.")
                               .arg(rows.size())
                               .arg(problemCount),
                           {Tr::tr("Where"), Tr::tr("Fix")},
                           rows,
                           {Tr::tr("&Fix")}}))
        return;
    m_workspace.session()->submit(plan.edit, {title, m_workspace.current(), m_workspace.current()});
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(Tr::tr("%n fix(es) made.", nullptr, int(rows.size())));
}

} // namespace steward
