#include "forms/longvaluelist.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/vocabulary/searchkey.h"
#include "forms/editors/spokenstate.h"
#include "forms/messagelist.h"
#include "forms/widgets/parts.h"

#include <QAbstractListModel>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QShortcut>
#include <QToolButton>

#include <algorithm>

namespace steward {

class LongValueList::Model final : public QAbstractListModel
{
public:
    Model(const EditSession &session, const Field &field, QObject *owner)
        : QAbstractListModel(owner)
        , m_session(session)
        , m_field(field)
    {
        connect(&session.document(), &Document::changed, this, [this] { m_keys.clear(); });
    }

    QList<Triple> values;
    QHash<Term, Finding> problems;

    const QList<Triple> &shown() const { return m_shown; }

    void showMatching(const QString &text)
    {
        beginResetModel();
        m_shown = values;
        if (const QString key = searchKey(text); !key.isEmpty())
            m_shown.removeIf(
                [&](const Triple &value) { return !keyOf(value.object).contains(key); });
        if (!problems.isEmpty())
            std::ranges::stable_partition(
                m_shown, [this](const Triple &value) { return problems.contains(value.object); });
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const final
    {
        return parent.isValid() ? 0 : int(m_shown.size());
    }

    QVariant data(const QModelIndex &index, int role) const final
    {
        const Term value = m_shown.value(index.row()).object;
        if (role == Qt::DisplayRole)
            return shortened(textOf(value), 200);
        const auto problem = problems.constFind(value);
        if (problem == problems.cend())
            return {};
        if (role == Qt::DecorationRole)
            return iconOf(glyphOf(m_session, *problem));
        if (role == Qt::ToolTipRole)
            return plainToolTip(problemText(m_session.records(), *problem));
        return {};
    }

private:
    QString textOf(Term value) const
    {
        if (value.isLiteral())
            return value.hasLanguage()
                       ? QStringLiteral("%1 · %2").arg(value.text(), value.language())
                       : value.text();
        if (const Concept *listed = m_field.conceptOf(value))
            return listed->label();
        return m_session.records().nameOf(value);
    }

    QString keyOf(Term value)
    {
        QString &key = m_keys[value];
        if (key.isEmpty())
            key = searchKey(textOf(value));
        return key;
    }

    const EditSession &m_session;
    const Field &m_field;
    QList<Triple> m_shown;
    QHash<Term, QString> m_keys;
};

LongValueList::LongValueList(const EditSession &session, const Field &field)
    : m_field(field)
    , m_model(new Model(session, field, this))
    , m_search(searchBox(Tr::tr("Search these values"), "valueSearch"))
    , m_list(new QListView)
    , m_count(plainLabel({}, Tone::Muted))
    , m_openButton(linkButton(Tr::tr("Open"), "openValue"))
    , m_removeButton(linkButton(Tr::tr("Remove"), "removeValues"))
{
    m_count->setObjectName("valueCount");
    m_removeButton->setToolTip(Tr::tr("Remove the selected values from this field"));
    m_list->setObjectName("valueList");
    m_list->setAccessibleName(field.label);
    m_list->setModel(m_model);
    m_list->setUniformItemSizes(true);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(12 * fontMetrics().lineSpacing());
    keepRoomWhenHidden(m_openButton);
    keepRoomWhenHidden(m_removeButton);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_count, 1);
    buttons->addWidget(m_openButton);
    buttons->addWidget(m_removeButton);
    QVBoxLayout *column = columnIn(this, 3);
    column->addWidget(m_search);
    column->addWidget(m_list);
    column->addLayout(buttons);

    const auto open = [this] {
        if (const QList<Triple> values = selected(); values.size() == 1)
            emit openRequested(values.first());
    };
    connect(m_search, &QLineEdit::textChanged, this, &LongValueList::refill);
    connect(m_list, &QListView::activated, this, open);
    connect(m_openButton, &QToolButton::clicked, this, open);
    connect(m_removeButton, &QToolButton::clicked, this,
            [this] { emit removalRequested(selected()); });
    connect(new QShortcut(QKeySequence::Delete, m_list, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, m_removeButton, &QToolButton::click);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &LongValueList::updateButtons);
}

void LongValueList::setValues(const QList<Triple> &values)
{
    m_model->values = values;
    refill();
}

void LongValueList::flag(const QList<Finding> &problems, const QStringList &spoken)
{
    describeField(m_list, m_field, spoken);
    QHash<Term, Finding> worst;
    for (const Finding &problem : problems) {
        const auto known = worst.constFind(problem.value);
        if (problem.value && (known == worst.cend() || problem.severity < known->severity))
            worst.insert(problem.value, problem);
    }
    if (std::exchange(m_model->problems, worst) != worst)
        refill();
}

void LongValueList::focusValue(Term value)
{
    m_search->clear();
    select(value);
    m_list->setFocus();
}

QList<Triple> LongValueList::selected() const
{
    QList<Triple> values;
    for (const QModelIndex &index : m_list->selectionModel()->selectedIndexes())
        values.append(m_model->shown()[index.row()]);
    return values;
}

void LongValueList::select(Term value)
{
    const QList<Triple> &shown = m_model->shown();
    if (const auto found = std::ranges::find(shown, value, &Triple::object); found != shown.end())
        m_list->setCurrentIndex(m_model->index(int(found - shown.begin())));
}

void LongValueList::refill()
{
    const Term current = selected().value(0).object;
    m_model->showMatching(m_search->text());
    select(current);
    m_count->setText(
        m_search->text().isEmpty()
            ? Tr::tr("%1 in all").arg(m_model->values.size())
            : Tr::tr("%1 of %2 found").arg(m_model->shown().size()).arg(m_model->values.size()));
    updateButtons();
}

void LongValueList::updateButtons()
{
    const qsizetype count = selected().size();
    m_openButton->setVisible(count == 1);
    m_removeButton->setVisible(count > 0);
}

} // namespace steward
