#include "core/bulk/valuewording.h"

#include "core/base/text.h"
#include "core/document/wording.h"

namespace steward {

QString recordLabel(const Records &records, Term node)
{
    return recordText(records, {.focus = node});
}

QString fieldLabel(const Records &records, Term node, Term property)
{
    return fieldText(records, {.focus = node, .property = property});
}

QString quotedValues(const Records &records, const QList<Term> &values)
{
    constexpr qsizetype mostQuoted = 4;
    QStringList texts;
    for (const Term value : values.mid(0, mostQuoted))
        texts.append(u'\'' + shortened(value.isLiteral() ? value.text() : records.nameOf(value))
                     + u'\'');
    if (values.size() > mostQuoted)
        texts.append(QStringLiteral("…"));
    return texts.join(", ");
}

} // namespace steward
