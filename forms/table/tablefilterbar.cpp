#include "forms/table/tablefilterbar.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/editors/searchpopup.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace steward {
namespace {

constexpr std::chrono::milliseconds filterPause(200);
/// The longest that getting ready for a search keeps a key waiting.
constexpr std::chrono::milliseconds searchSlice(25);
constexpr qsizetype mostOfferedValues = 200;

QString offeredValueText(const QString &value)
{
    return value.isEmpty() ? Tr::tr("(empty)") : shortened(value);
}

} // namespace

TableFilterBar::TableFilterBar(RecordTableModel &model)
    : m_model(model)
    , m_text(searchBox(Tr::tr("Filter by text"), "tableFilter"))
    , m_value(new QToolButton)
    , m_anyValue(iconButton(Glyph::Remove, Tr::tr("Stop filtering by this value"), "anyValue"))
    , m_problems(new QComboBox)
{
    auto *fields = new QMenu(m_value);
    for (const Field &field : model.recordClass().fields)
        fields->addAction(withoutMnemonic(field.label), this,
                          [this, &field] { chooseValueOf(field); });
    m_value->setObjectName("valueFilter");
    m_value->setText(Tr::tr("Filter by value"));
    m_value->setMenu(fields);
    m_value->setPopupMode(QToolButton::InstantPopup);
    fillProblemChoices();
    QHBoxLayout *row = rowIn(this, 6);
    row->addWidget(m_text, 1);
    row->addWidget(m_value);
    row->addWidget(m_anyValue);
    row->addWidget(m_problems);
    m_anyValue->hide();
    setFocusProxy(m_text);

    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &TableFilterBar::apply);
    connect(m_text, &QLineEdit::textChanged, this, [this] { m_pause.start(filterPause); });
    connect(m_anyValue, &QToolButton::clicked, this, [this] { setValue(nullptr, {}); });
    connect(m_problems, &QComboBox::currentIndexChanged, this, [this](int index) {
        const QVariant field = m_problems->currentData();
        m_filter.problems =
            field.isValid() ? RowFilter::Problems::ErrorsOrWarnings : RowFilter::Problems(index);
        m_filter.problemField =
            field.isValid() ? &m_model.recordClass().fields.at(field.toUInt()) : nullptr;
        apply();
    });
}

void TableFilterBar::fillProblemChoices()
{
    m_problems->setObjectName("problemFilter");
    m_problems->setAccessibleName(Tr::tr("Filter by problem"));
    m_problems->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_problems->setMinimumContentsLength(18);
    m_problems->addItems({Tr::tr("With or without problems"), Tr::tr("With errors"),
                          Tr::tr("With errors or warnings"), Tr::tr("Without problems")});
    m_problems->insertSeparator(m_problems->count());
    uint position = 0;
    for (const Field &field : m_model.recordClass().fields)
        m_problems->addItem(Tr::tr("Problem in %1").arg(field.label), position++);
}

void TableFilterBar::chooseValueOf(const Field &field)
{
    const QHash<QString, int> counts = m_model.rows().valueCounts(field);
    std::vector<std::pair<QString, int>> values(counts.keyValueBegin(), counts.keyValueEnd());
    std::ranges::sort(values, [](const auto &left, const auto &right) {
        return left.second != right.second ? left.second > right.second
                                           : naturallyBefore(left.first, right.first);
    });
    const auto search = [values](const QString &text) {
        QList<Suggestion> found;
        for (const auto &[value, count] : values) {
            if (value.contains(text.trimmed(), Qt::CaseInsensitive))
                found.append({Term::literal(value), offeredValueText(value),
                              Tr::tr("%n record(s)", nullptr, count)});
            if (found.size() == mostOfferedValues)
                break;
        }
        return found;
    };
    auto *popup = new SearchPopup(m_value, Tr::tr("Search the values"), search);
    connect(popup, &SearchPopup::picked, this,
            [this, &field](Term value) { setValue(&field, value.text()); });
    popup->open();
}

void TableFilterBar::setValue(const Field *field, const QString &value)
{
    m_filter.valueField = field;
    m_filter.value = value;
    m_value->setText(
        field ? withoutMnemonic(shortened(field->label + ": " + offeredValueText(value), 36))
              : Tr::tr("Filter by value"));
    m_anyValue->setVisible(field != nullptr);
    apply();
}

void TableFilterBar::apply()
{
    m_filter.text = m_text->text();
    if (m_filter.text.isEmpty() || m_model.rows().prepareSearch(QDeadlineTimer(searchSlice)))
        m_model.setFilter(m_filter);
    else
        m_pause.start(0);
}

} // namespace steward
