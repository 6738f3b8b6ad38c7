#include "forms/fieldview.h"

#include "core/base/tr.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/rdf/prefixes.h"
#include "core/vocabulary/searchkey.h"
#include "forms/keywordsview.h"
#include "forms/messagelist.h"
#include "forms/valuelistview.h"
#include "forms/widgets/glyphlabel.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace steward {

FieldView *FieldView::create(EditSession &session, const Anchor &anchor, const Field &field)
{
    // A chip cannot show a group of details, and nothing may stay hidden.
    const bool fitsChips = field.editor == Editor::Keywords
                           && std::ranges::none_of(field.triplesOn(session.graph(), anchor.node),
                                                   &Term::isBlank, &Triple::object);
    FieldView *view = fitsChips ? static_cast<FieldView *>(new KeywordsView(session, anchor, field))
                                : new ValueListView(session, anchor, field);
    view->showValues();
    view->showProblems();
    return view;
}

FieldView::FieldView(EditSession &session, const Anchor &anchor, Field field)
    : m_session(session)
    , m_anchor(anchor)
    , m_field(std::move(field))
    , m_valueArea(new QVBoxLayout)
    , m_footer(new QHBoxLayout)
    , m_messages(new MessageList(session))
{
    setObjectName(compactName(m_field.property()));

    auto *body = new QVBoxLayout;
    body->setSpacing(3);
    m_valueArea->setSpacing(4);
    QLabel *help = plainLabel(m_field.help, Tone::Muted);
    scaleFont(help, 0.92);
    help->setAlignment(Qt::AlignTop);
    // Under a nested form, help and messages would be too far from their label.
    const bool isTall = m_field.editor == Editor::Nested;
    if (isTall) {
        help->setContentsMargins(0, 5, 0, 0);
        body->addWidget(help);
        body->addWidget(m_messages);
        body->addLayout(m_valueArea);
    } else {
        body->addLayout(m_valueArea);
        body->addWidget(m_messages);
        m_footer->addWidget(help, 1);
    }
    body->addLayout(m_footer);
    body->addStretch();

    // Deep inside other forms there is no room for a label beside the value.
    auto *layout = new QBoxLayout(
        anchor.depth() < 2 ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(anchor.parent ? 0 : 11, 0, 0, 0);
    layout->setSpacing(anchor.depth() < 2 ? 8 : 2);
    layout->addWidget(makeHeading());
    layout->addLayout(body, 1);
    if (m_field.help.isEmpty())
        help->hide();

    connect(&session.document(), &Document::changed, this, &FieldView::onChanged);
    connect(&session, &EditSession::findingsChanged, this, &FieldView::showProblems);
}

QWidget *FieldView::makeHeading()
{
    const bool isMandatory = m_field.obligation == Obligation::Mandatory;
    auto *heading = new QWidget;
    if (m_anchor.depth() < 2)
        heading->setFixedWidth(fontMetrics().averageCharWidth() * (m_anchor.parent ? 17 : 21));
    QVBoxLayout *layout = columnIn(heading, 1);
    layout->setContentsMargins(0, 4, 0, 0);

    // A zero-width space lets a long address wrap.
    QLabel *label = plainLabel(QString(m_field.label)
                                   .replace(u'/', QStringLiteral("/\u200B"))
                                   .replace(u':', QStringLiteral(":\u200B")));
    label->setObjectName("label");
    label->setToolTip(plainToolTip(m_field.property().text()));
    scaleFont(label, 1, isMandatory);
    layout->addWidget(label);
    if (isMandatory) {
        m_state = new GlyphLabel(Glyph::ToDo, 13);
        QLabel *word = plainLabel(Tr::tr("Mandatory"), Tone::Accent);
        scaleFont(word, 0.88);
        auto *row = new QHBoxLayout;
        row->setSpacing(3);
        row->addWidget(m_state);
        row->addWidget(word, 1);
        layout->addLayout(row);
    } else if (!m_field.condition.isEmpty()) {
        QLabel *condition = plainLabel(m_field.condition, Tone::Accent);
        scaleFont(condition, 0.88);
        layout->addWidget(condition);
    }
    layout->addStretch();
    return heading;
}

bool FieldView::isFilled() const
{
    return m_field.countOn(m_session.graph(), m_anchor.node) >= std::max<qsizetype>(m_field.min, 1);
}

bool FieldView::hasProblems() const
{
    return !m_messages->texts().isEmpty();
}

bool FieldView::matches(const QString &text) const
{
    QStringList names{m_field.label, m_field.help, compactName(m_field.property())};
    if (m_field.editor == Editor::Nested) {
        for (const Field &inner : m_field.targets.first()->fields)
            names.append(inner.label);
    }
    return searchKey(names.join(u' ')).contains(searchKey(text));
}

QStringList FieldView::messages() const
{
    return m_messages->texts();
}

NodeForm *FieldView::formOf(Term)
{
    return nullptr;
}

QList<Triple> FieldView::stored() const
{
    return m_field.triplesOn(m_session.graph(), m_anchor.node);
}

void FieldView::submit(const Edit &edit, const QString &text, quint64 typingRun)
{
    const Term record = m_anchor.record();
    m_session.submit(m_anchor.completed(m_session.records(), edit),
                     {text, record, record, typingRun});
}

QStringList FieldView::spoken(const QList<Finding> &problems) const
{
    QStringList texts;
    for (const Finding &problem : problems.mid(0, 3))
        texts.append(QStringLiteral("%1: %2").arg(severityText(problem.severity),
                                                  problemText(m_session.records(), problem)));
    return texts;
}

void FieldView::paintEvent(QPaintEvent *)
{
    if (m_field.obligation == Obligation::Mandatory && !m_anchor.parent)
        QPainter(this).fillRect(0, 0, 3, height(), colourOf(Tone::Accent));
}

void FieldView::onChanged(const Edit &edit)
{
    const auto isOurs = [this](const Triple &triple) {
        return triple.subject == m_anchor.node && m_field.properties.contains(triple.predicate);
    };
    if (std::ranges::any_of(edit.removed, isOurs) || std::ranges::any_of(edit.added, isOurs)) {
        showValues();
        showProblems();
    }
}

void FieldView::showProblems()
{
    QList<Finding> problems = m_session.document().findings().problemsAt(m_anchor.node);
    problems.removeIf([this](const Finding &problem) {
        return !m_field.properties.contains(shownProperty(problem)) || m_session.isToDo(problem);
    });
    m_messages->showProblems(problems);
    flagValues(problems);
    if (m_state) {
        const bool hasError = std::ranges::count(problems, Severity::Error, &Finding::severity) > 0;
        m_state->setGlyph(hasError ? Glyph::Error : isFilled() ? Glyph::Done : Glyph::ToDo);
    }
}

} // namespace steward
