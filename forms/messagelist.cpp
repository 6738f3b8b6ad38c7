#include "forms/messagelist.h"

#include "core/base/tr.h"
#include "core/document/wording.h"
#include "forms/editsession.h"
#include "forms/fixbuttons.h"
#include "forms/widgets/glyphlabel.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>

namespace steward {
namespace {

constexpr qsizetype mostMessages = 12;

Tone toneOf(Severity severity)
{
    return severity == Severity::Error     ? Tone::Error
           : severity == Severity::Warning ? Tone::Warning
                                           : Tone::Muted;
}

} // namespace

Glyph glyphOf(const EditSession &session, const Finding &finding)
{
    if (session.isToDo(finding))
        return Glyph::ToDo;
    return finding.severity == Severity::Error     ? Glyph::Error
           : finding.severity == Severity::Warning ? Glyph::Warning
                                                   : Glyph::Hint;
}

MessageList::MessageList(EditSession &session)
    : m_session(session)
{
    columnIn(this, 2);
    hide();
}

void MessageList::showProblems(const QList<Finding> &problems)
{
    QStringList texts;
    for (const Finding &problem : problems.mid(0, mostMessages))
        texts.append(problemText(m_session.records(), problem));
    if (texts == m_texts && problems == m_problems)
        return;
    m_texts = texts;
    m_problems = problems;

    discardContents(layout());
    for (qsizetype index = 0; index < texts.size(); ++index) {
        auto *icon = new GlyphLabel(glyphOf(m_session, problems[index]));
        icon->setAccessibleName(severityText(problems[index].severity));
        QLabel *message = plainLabel(texts[index], toneOf(problems[index].severity));
        message->setObjectName("message");
        auto *entry = new QWidget;
        QHBoxLayout *row = rowIn(entry, 5);
        row->addWidget(icon, 0, Qt::AlignTop);
        row->addWidget(message, 1);
        layout()->addWidget(entry);
        if (QWidget *fixes = fixButtons(m_session, problems[index]))
            layout()->addWidget(fixes);
    }
    if (const qsizetype more = problems.size() - texts.size(); more > 0)
        layout()->addWidget(plainLabel(
            Tr::tr("And %n more; see the list of problems.", nullptr, int(more)), Tone::Muted));
    setHidden(texts.isEmpty());
}

} // namespace steward
