#include "forms/recordform.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/problems.h"
#include "forms/editorfactory.h"
#include "forms/fieldview.h"
#include "forms/nodeform.h"
#include "forms/widgets/parts.h"
#include "forms/widgets/section.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace steward {

RecordForm::RecordForm(EditSession &session, Term record)
    : m_session(session)
    , m_record(record)
    , m_title(plainLabel({}))
    , m_count(plainLabel({}))
    , m_progress(new QProgressBar)
    , m_search(searchBox(Tr::tr("Find a field"), "fieldSearch"))
    , m_nothingFound(
          plainLabel(Tr::tr("No field has those words in its name or its help."), Tone::Muted))
    , m_scroll(new QScrollArea)
{
    setObjectName("recordForm");
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setBackgroundRole(QPalette::Base);
    auto *page = new QWidget;
    QVBoxLayout *pageLayout = columnIn(page, 0);
    pageLayout->setContentsMargins(12, 12, 8, 16);
    pageLayout->addWidget(m_nothingFound);
    pageLayout->addStretch(1);
    m_nothingFound->hide();
    m_scroll->setWidget(page);
    QVBoxLayout *layout = columnIn(this, 0);
    layout->addWidget(makeHeader());
    layout->addWidget(m_scroll, 1);

    buildForm();
    updateHeader();
    connect(m_search, &QLineEdit::textChanged, this, &RecordForm::search);
    connect(&session, &EditSession::findingsChanged, this, &RecordForm::updateHeader);
    connect(&session, &EditSession::findingsChanged, this, [this] {
        const RecordClass *recordClass = m_session.records().classOf(m_record);
        if (recordClass && recordClass != m_form->anchor().recordClass)
            buildForm();
    });
}

QWidget *RecordForm::makeHeader()
{
    m_title->setObjectName("recordTitle");
    scaleFont(m_title, 1.45, true);
    m_count->setObjectName("mandatoryCount");
    m_count->setWordWrap(false);
    m_progress->setAccessibleName(Tr::tr("Mandatory fields filled in"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(90, 8);
    m_search->setMaximumWidth(220);

    const QString address =
        m_record.isIri() ? shortened(m_record.text(), 70) : Tr::tr("no address of its own");
    QLabel *identity = plainLabel(
        QStringLiteral("%1 · %2").arg(m_session.records().kindOf(m_record), address), Tone::Muted);
    identity->setWordWrap(false);
    identity->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolButton *rename = linkButton(Tr::tr("Change address…"), "changeAddress");
    connect(rename, &QToolButton::clicked, this, &RecordForm::renameRequested);
    auto *identityRow = new QHBoxLayout;
    identityRow->addWidget(identity);
    identityRow->addWidget(rename);
    identityRow->addStretch(1);

    auto *progressRow = new QHBoxLayout;
    progressRow->setSpacing(8);
    progressRow->addWidget(m_progress);
    progressRow->addWidget(m_count);
    progressRow->addStretch(1);
    progressRow->addWidget(m_search, 1);

    auto *header = new QWidget;
    QVBoxLayout *layout = columnIn(header, 2);
    layout->setContentsMargins(14, 8, 12, 8);
    layout->addWidget(m_title);
    layout->addLayout(identityRow);
    layout->addLayout(progressRow);
    return header;
}

void RecordForm::buildForm()
{
    if (m_form)
        retire(m_session, m_form);
    m_form = new NodeForm(m_session, {m_record, m_session.records().classOf(m_record)});
    static_cast<QVBoxLayout *>(m_scroll->widget()->layout())->insertWidget(0, m_form);
}

void RecordForm::updateHeader()
{
    const Records records = m_session.records();
    const QString title = records.titleOf(m_record);
    m_title->setText(title.isEmpty() ? Tr::tr("%1 without a title").arg(records.kindOf(m_record))
                                     : shortened(title, 120));

    QList<FieldView *> mandatory = m_form->views();
    mandatory.removeIf(
        [](const FieldView *view) { return view->field().obligation != Obligation::Mandatory; });
    const auto filled = std::ranges::count_if(mandatory, &FieldView::isFilled);
    m_count->setText(
        mandatory.isEmpty()
            ? Tr::tr("No mandatory fields")
            : Tr::tr("%1 of %n mandatory field(s)", nullptr, int(mandatory.size())).arg(filled));
    m_progress->setHidden(mandatory.isEmpty());
    m_progress->setRange(0, std::max(1, int(mandatory.size())));
    m_progress->setValue(int(filled));
}

bool RecordForm::reveal(const Finding &finding)
{
    m_search->clear();
    NodeForm *form = m_form;
    for (const Triple &link :
         finding.focus == m_record ? QList<Triple>() : m_session.records().routeTo(finding.focus)) {
        FieldView *view = form ? form->viewOf(link.predicate) : nullptr;
        form = view ? view->formOf(link.object) : nullptr;
    }
    if (!form || form->anchor().node != finding.focus)
        return false;

    FieldView *view = form->viewOf(shownProperty(finding));
    QWidget *target = view ? static_cast<QWidget *>(view) : form;
    Section::reveal(target);
    if (view)
        view->focusValue(finding.value);
    // Positions are known only once the layouts have run, level by level.
    for (const QWidget *level = target; level; level = level->parentWidget())
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    m_scroll->verticalScrollBar()->setValue(target->mapTo(m_scroll->widget(), QPoint()).y() - 40);
    if (QWidget *focused = QApplication::focusWidget(); target->isAncestorOf(focused))
        m_scroll->ensureWidgetVisible(focused);
    return true;
}

void RecordForm::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void RecordForm::search(const QString &text)
{
    m_nothingFound->setVisible(m_form->filter(text) == 0 && !text.isEmpty());
}

bool RecordForm::focusNextPrevChild(bool next)
{
    // For when the control with the cursor goes away, and Qt picks its neighbour.
    chainTabOrder(this);
    return QWidget::focusNextPrevChild(next);
}

} // namespace steward
