#include "forms/nodeeditor.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "forms/editorfactory.h"
#include "forms/editsession.h"
#include "forms/nodeform.h"
#include "forms/nodepicker.h"
#include "forms/widgets/card.h"
#include "forms/widgets/parts.h"
#include "forms/widgets/steadycombobox.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace steward {

NodeEditor::NodeEditor(EditSession &session, const Anchor &parent, const Field &field,
                       Term property)
    : ValueEditor(field)
    , m_session(session)
    , m_parent(parent)
    , m_property(property)
    , m_newClass(field.targets.value(0))
    , m_note(plainLabel({}, Tone::Muted))
    , m_pickButton(linkButton(Tr::tr("Choose existing…"), "pickExisting"))
    , m_openButton(linkButton(Tr::tr("Open"), "open"))
{
    setAccessibleName(field.label);
    m_pickButton->setAccessibleName(Tr::tr("Choose an existing value for %1").arg(field.label));
    m_openButton->setAccessibleName(Tr::tr("Open this value of %1").arg(field.label));
    auto *card = new Card;
    columnIn(this, 0)->addWidget(card);
    m_body = columnIn(card, 6);
    m_body->setContentsMargins(10, 6, 6, 8);
    addHeader(m_body);
    connect(&session, &EditSession::findingsChanged, this, &NodeEditor::updateHeader);
    connect(&session.document(), &Document::changed, this, [this](const Edit &edit) {
        // Only a link to the node, or to a part that may hold one, changes who uses it.
        const auto mayChangeUsers = [this](const Triple &triple) {
            return triple.object == m_countedNode || triple.object.isBlank()
                   || triple.predicate == rdf::type;
        };
        if (m_countedNode && std::ranges::any_of(edit.removed + edit.added, mayChangeUsers)) {
            m_countedNode = {};
            updateHeader();
        }
    });
}

void NodeEditor::addHeader(QVBoxLayout *layout)
{
    m_note->setObjectName("usage");
    auto *header = new QHBoxLayout;
    layout->addLayout(header);
    if (field().editor == Editor::Nested && field().targets.size() > 1) {
        auto *kinds = new SteadyComboBox;
        kinds->setObjectName("kind");
        kinds->setAccessibleName(Tr::tr("Kind of value of %1").arg(field().label));
        for (const RecordClass *target : field().targets)
            kinds->addItem(target->label);
        header->addWidget(kinds);
        // Once it has a value, the node has its type, and the box only shows it.
        const auto showKind = [this, kinds] {
            kinds->setCurrentIndex(int(field().targets.indexOf(classFor(value()))));
            kinds->setEnabled(m_session.graph().outgoing(value()).empty());
        };
        connect(&m_session, &EditSession::findingsChanged, kinds, showKind);
        QMetaObject::invokeMethod(kinds, showKind, Qt::QueuedConnection);
        connect(kinds, &QComboBox::activated, this, [this](int index) {
            m_newClass = field().targets.value(index);
            setValue(value());
        });
    }
    header->addWidget(m_note, 1);
    header->addWidget(m_openButton);
    header->addWidget(m_pickButton);
    connect(m_openButton, &QToolButton::clicked, this,
            [this] { emit m_session.showRequested(value()); });
    connect(m_pickButton, &QToolButton::clicked, this, &NodeEditor::pickExisting);
}

bool NodeEditor::canShow(Term value) const
{
    return field().editor == Editor::Nested ? value.isNode() : value.isBlank();
}

void NodeEditor::display(Term value)
{
    if (!value) {
        const Term node = Term::blank();
        m_session.markFresh(node);
        setValue(node);
        return;
    }
    if (m_form)
        retire(m_session, std::exchange(m_form, nullptr));
    setFocusProxy(m_openButton);
    // Records may point at each other, and a form cannot hold itself.
    const RecordClass *recordClass = classFor(value);
    const bool standsAlone =
        recordClass && recordClass->role == Role::Main && m_session.records().isRecord(value);
    // Shared nodes within shared nodes would be shown once for every way that leads to them.
    const bool multiplies = m_session.graph().referenceCount(value) > 1 && m_parent.parent
                            && (field().editor != Editor::Nested
                                || m_session.graph().referenceCount(m_parent.node) > 1);
    if (!m_parent.isWithin(value) && m_parent.depth() < deepestForm && !standsAlone && !multiplies)
        showForm({value, recordClass, &m_parent, m_property});
    updateHeader();
}

const RecordClass *NodeEditor::classFor(Term node) const
{
    const RecordClass *own =
        m_session.graph().outgoing(node).empty() ? nullptr : m_session.records().classOf(node);
    const auto fits = [own](const RecordClass *target) { return own->isA(*target); };
    if (own && (field().targets.isEmpty() || std::ranges::any_of(field().targets, fits)))
        return own;
    return m_newClass;
}

void NodeEditor::showForm(const Anchor &anchor)
{
    m_form = new NodeForm(m_session, anchor);
    m_body->addWidget(m_form);
    m_form->show();
    setFocusProxy(m_form);
}

void NodeEditor::updateHeader()
{
    const Records records = m_session.records();
    const Term node = value();
    const bool isEmpty = records.graph().outgoing(node).empty();
    const bool isShareable = field().editor == Editor::Nested && m_newClass->role == Role::Shared;
    const bool isShared = records.graph().referenceCount(node) > 1;
    if (isShared && std::exchange(m_countedNode, node) != node)
        m_userCount = records.userCount(node);
    const qsizetype users = isShared ? m_userCount : 1;

    QString note;
    if (!m_form)
        note = shortened(records.nameOf(node));
    else if (users > 1)
        note = Tr::tr("Used by %n record(s); a change here applies to all.", nullptr, int(users));
    else if (isShared)
        note = Tr::tr("Used more than once in this record; a change here applies to each use.");
    else if (node.isIri())
        note = isEmpty ? Tr::tr("%1 is not described in this file.").arg(shortened(node.text(), 80))
                       : shortened(node.text(), 80);
    else if (isShareable && isEmpty)
        note = Tr::tr("Fill in a new one, or choose one from this file.");
    m_note->setText(note);
    m_note->setVisible(!note.isEmpty() || isShareable);
    m_pickButton->setVisible(isShareable || (field().editor == Editor::Nested && node.isIri()));
    m_openButton->setVisible(!isEmpty && (!m_form || node.isIri()));
}

void NodeEditor::pickExisting()
{
    m_session.commitTyping();
    showNodePicker(m_session, field(), value(), m_pickButton,
                   [this](Term picked) { choose(picked); });
}

} // namespace steward
