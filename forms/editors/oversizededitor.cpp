#include "forms/editors/oversizededitor.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>

namespace steward {

OversizedEditor::OversizedEditor(const Field &field)
    : ValueEditor(field)
    , m_start(plainLabel({}))
    , m_note(plainLabel({}, Tone::Muted))
{
    m_note->setObjectName("oversized");
    m_start->setFocusPolicy(Qt::TabFocus);
    QVBoxLayout *layout = columnIn(this, 4);
    layout->addWidget(m_start);
    layout->addWidget(m_note);
    setInput(m_start);
}

bool OversizedEditor::isNeededFor(Term value)
{
    constexpr size_t mostBytes = 200'000;
    return !value.isBlank() && value.utf8().size() > mostBytes;
}

void OversizedEditor::display(Term value)
{
    m_start->setText(shortened(value.text(), 300));
    m_note->setText(
        value ? Tr::tr("This value is too long to edit in the form (%1). It is saved as it is.")
                    .arg(locale().formattedDataSize(std::ssize(value.utf8()), 1,
                                                    QLocale::DataSizeSIFormat))
              : QString());
}

} // namespace steward
