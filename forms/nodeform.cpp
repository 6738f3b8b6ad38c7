#include "forms/nodeform.h"

#include "core/base/tr.h"
#include "core/document/problems.h"
#include "forms/fieldview.h"
#include "forms/lookupbuttons.h"
#include "forms/messagelist.h"
#include "forms/otherfields.h"
#include "forms/widgets/parts.h"
#include "forms/widgets/section.h"

#include <QBoxLayout>

namespace steward {

NodeForm::NodeForm(EditSession &session, const Anchor &anchor)
    : m_session(session)
    , m_anchor(anchor)
    , m_messages(new MessageList(session))
    , m_otherFields(new OtherFields(session, m_anchor, this))
{
    QVBoxLayout *layout = columnIn(this, anchor.parent ? 8 : 12);
    layout->addWidget(m_messages);
    if (anchor.recordClass) {
        if (!anchor.recordClass->lookUps.isEmpty())
            layout->addWidget(recordLookUpButton(session, m_anchor), 0, Qt::AlignLeft);
        for (const Field &field : anchor.recordClass->fields)
            addField(field, layout);
    }
    layout->addWidget(m_otherFields);

    const bool hasOpenFields =
        !m_views.isEmpty()
        && (m_groups.isEmpty() || m_groups.first().views.first() != m_views.first());
    for (const Group &group : std::as_const(m_groups)) {
        group.section->setExpanded(!hasOpenFields
                                   || std::ranges::any_of(group.views, [](const FieldView *view) {
                                          return view->isFilled() || view->hasProblems();
                                      }));
    }
    for (const auto update : {&NodeForm::updateSummaries, &NodeForm::showUnplacedProblems}) {
        connect(&session, &EditSession::findingsChanged, this, update);
        (this->*update)();
    }
}

void NodeForm::addField(const Field &field, QVBoxLayout *layout)
{
    FieldView *view = FieldView::create(m_session, m_anchor, field);
    m_views.append(view);

    // A nested form has no room for topics: what is not mandatory folds away as one group.
    const std::vector<Field> &fields = m_anchor.recordClass->fields;
    const bool isShort = fields.size() <= 4 && fields.front().obligation != Obligation::Mandatory;
    if (field.obligation == Obligation::Mandatory || isShort) {
        layout->addWidget(view);
        return;
    }
    if (m_groups.isEmpty()
        || (!m_anchor.parent && m_groups.last().views.last()->field().group != field.group)) {
        m_groups.append({m_anchor.parent ? new Section(Tr::tr("More details"), Section::Size::Small)
                                         : new Section(field.group, Section::Size::Large)});
        layout->addWidget(m_groups.last().section);
    }
    m_groups.last().section->contents()->addWidget(view);
    m_groups.last().views.append(view);
}

QList<FieldView *> NodeForm::views() const
{
    return m_views + m_otherFields->views();
}

FieldView *NodeForm::viewOf(Term property) const
{
    for (FieldView *view : views()) {
        if (view->field().properties.contains(property))
            return view;
    }
    return nullptr;
}

qsizetype NodeForm::filter(const QString &text)
{
    const bool wasFiltered = std::exchange(m_isFiltered, !text.trimmed().isEmpty());
    qsizetype found = 0;
    for (FieldView *view : views()) {
        view->setVisible(view->matches(text));
        found += view->isHidden() ? 0 : 1;
    }
    for (Group &group : m_groups) {
        if (!wasFiltered)
            group.wasExpanded = group.section->isExpanded();
        group.section->setHidden(std::ranges::all_of(group.views, &QWidget::isHidden));
        group.section->setExpanded(m_isFiltered || group.wasExpanded);
    }
    m_otherFields->setHidden(m_isFiltered
                             && std::ranges::all_of(m_otherFields->views(), &QWidget::isHidden));
    return found;
}

void NodeForm::focusFirstField()
{
    if (FieldView *first = views().value(0))
        first->focusValue();
}

void NodeForm::focusInEvent(QFocusEvent *)
{
    focusFirstField();
}

void NodeForm::updateSummaries()
{
    for (const Group &group : std::as_const(m_groups)) {
        group.section->setSummary(Tr::tr("%1 of %2 filled in")
                                      .arg(std::ranges::count_if(group.views, &FieldView::isFilled))
                                      .arg(group.views.size()));
    }
}

void NodeForm::showUnplacedProblems()
{
    QList<Finding> problems = m_session.document().findings().problemsAt(m_anchor.node);
    problems.removeIf([this](const Finding &problem) { return viewOf(shownProperty(problem)); });
    m_messages->showProblems(problems);
}

} // namespace steward
