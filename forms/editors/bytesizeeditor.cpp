#include "forms/editors/bytesizeeditor.h"

#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>

namespace steward {

ByteSizeEditor::ByteSizeEditor(const Field &field)
    : LineEditor(field)
    , m_bytes(plainLabel({}, Tone::Muted))
{
    m_bytes->setObjectName("bytes");
    m_bytes->setWordWrap(false);
    row()->addWidget(m_bytes);
    connect(this, &ValueEditor::edited, this, [this](Term, Term after) { showBytes(after); });
}

void ByteSizeEditor::display(Term value)
{
    LineEditor::display(value);
    showBytes(value);
}

void ByteSizeEditor::showBytes(Term value)
{
    bool isNumber = false;
    const qint64 bytes = value.text().toLongLong(&isNumber);
    // Not %n, which stops at two gigabytes.
    const QString text =
        bytes == 1 ? Tr::tr("1 byte") : Tr::tr("%1 bytes").arg(QLocale().toString(bytes));
    m_bytes->setText(isNumber ? text : QString());
}

} // namespace steward
