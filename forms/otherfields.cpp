#include "forms/otherfields.h"

#include "core/base/tr.h"
#include "core/document/problems.h"
#include "core/profile/annotations.h"
#include "core/shacl/sh.h"
#include "forms/fieldview.h"
#include "forms/widgets/parts.h"
#include "forms/widgets/section.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace steward {
namespace {

constexpr qsizetype otherFieldsAtATime = 50;

} // namespace

OtherFields::OtherFields(EditSession &session, const Anchor &anchor, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_anchor(anchor)
    , m_section(new Section(Tr::tr("Other fields"),
                            anchor.parent ? Section::Size::Small : Section::Size::Large))
    , m_viewArea(new QVBoxLayout)
    , m_moreButton(linkButton(Tr::tr("Show more fields"), "moreOtherFields"))
    , m_shownLimit(otherFieldsAtATime)
{
    columnIn(this, 0)->addWidget(m_section);
    m_section->contents()->addLayout(m_viewArea);
    m_section->contents()->addWidget(m_moreButton, 0, Qt::AlignLeft);
    connect(m_moreButton, &QToolButton::clicked, this, [this] {
        m_shownLimit = m_views.size() + otherFieldsAtATime;
        addMissingViews();
    });
    if (anchor.parent)
        hide();
    else
        addFieldNamer();
    addMissingViews();
    connect(&session, &EditSession::findingsChanged, this, &OtherFields::addMissingViews);
}

void OtherFields::addFieldNamer()
{
    m_section->setSummary(Tr::tr("Not in the profile; kept when you save"));
    m_name = new QLineEdit;
    m_name->setObjectName("otherFieldName");
    m_name->setAccessibleName(Tr::tr("Name of another field"));
    m_name->setPlaceholderText(Tr::tr("Name of another field, such as dct:provenance"));
    m_nameProblem = plainLabel({}, Tone::Error);
    QToolButton *add = linkButton(Tr::tr("Add field"), "addOtherField");
    add->setIcon(iconOf(Glyph::Add));
    auto *row = new QHBoxLayout;
    row->setContentsMargins(11, 0, 0, 0);
    row->addWidget(m_name, 1);
    row->addWidget(add);
    m_section->contents()->addLayout(row);
    m_section->contents()->addWidget(m_nameProblem);
    m_nameProblem->hide();
    connect(add, &QToolButton::clicked, this, &OtherFields::addNamedField);
    connect(m_name, &QLineEdit::returnPressed, this, &OtherFields::addNamedField);
}

void OtherFields::addNamedField()
{
    const Term property = expandName(m_name->text(), m_session.document().layout().prefixes);
    const Field *known = m_anchor.recordClass ? m_anchor.recordClass->field(property) : nullptr;
    m_nameProblem->setVisible(!property || known);
    if (known) {
        m_nameProblem->setText(
            Tr::tr("The form has this field already, as '%1'.").arg(known->label));
    } else if (!property) {
        m_nameProblem->setText(Tr::tr(
            "Give a name with a known prefix, such as dct:provenance, or a whole web address."));
    } else {
        m_name->clear();
        viewFor(property)->focusValue();
    }
}

// A view stays when its last value goes, so that the cursor has somewhere to be.
void OtherFields::addMissingViews()
{
    const RecordClass *recordClass = m_anchor.recordClass;
    QList<Term> properties;
    for (const Graph::Property &property : m_session.graph().outgoing(m_anchor.node)) {
        const auto isImplied = [&](Term type) {
            return type == recordClass->iri || recordClass->parents.contains(type);
        };
        if (property.predicate != rdf::type || !recordClass
            || !std::ranges::all_of(property.values, isImplied))
            properties.append(property.predicate);
    }
    // A node of two classes can lack a field of the one whose form is not shown.
    for (const Finding &problem : m_session.document().findings().problemsAt(m_anchor.node))
        properties.append(shownProperty(problem));
    QSet<Term> shown;
    for (const FieldView *view : std::as_const(m_views))
        shown.insert(view->field().property());
    bool hasMore = false;
    for (const Term property : std::as_const(properties)) {
        if (!property || shown.contains(property) || (recordClass && recordClass->field(property)))
            continue;
        hasMore = m_views.size() >= m_shownLimit;
        if (hasMore)
            break;
        shown.insert(property);
        viewFor(property);
    }
    m_moreButton->setVisible(hasMore);
}

FieldView *OtherFields::viewFor(Term property)
{
    const auto found = std::ranges::find(
        m_views, property, [](const FieldView *view) { return view->field().property(); });
    if (found != m_views.end())
        return *found;

    Field field = Field::unknown(property);
    const QString name = compactName(property, m_session.document().layout().prefixes);
    const Term known = preferredText(glossary().objects(property, sh::name));
    field.label = property == rdf::type ? Tr::tr("Kind of record")
                  : known               ? known.text()
                                        : labelFromIri(property);
    field.help = name;
    FieldView *view = m_views.emplaceBack(FieldView::create(m_session, m_anchor, field));
    m_viewArea->addWidget(view);
    view->show();
    m_section->setExpanded(true);
    if (m_anchor.parent)
        setHidden(false);
    return view;
}

} // namespace steward
