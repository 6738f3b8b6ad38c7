#include "forms/editors/spokenstate.h"

#include "core/base/tr.h"

#include <QWidget>

namespace steward {

void describeField(QWidget *control, const Field &field, const QStringList &problems)
{
    QStringList parts{field.obligation == Obligation::Mandatory ? Tr::tr("Mandatory")
                                                                : field.condition};
    parts << problems << field.help;
    parts.removeAll(QString());
    for (QString &part : parts) {
        if (part.back().isLetterOrNumber())
            part += u'.';
    }
    // Qt announces each call, also one that changes nothing.
    if (const QString text = parts.join(u' '); text != control->accessibleDescription())
        control->setAccessibleDescription(text);
}

} // namespace steward
