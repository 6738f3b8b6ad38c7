#include "core/repair/migration/valueconversion.h"

#include "core/profile/typedtext.h"
#include "core/rdf/xsd.h"

#include <QRegularExpression>

namespace steward {
namespace {

Reading retyped(const Field &field, Term value)
{
    if (field.datatypes.contains(value.datatype()) && field.accepts(value))
        return Reading::of(value);

    QString text = value.text().trimmed();
    if (isIntegerType(field.datatypes.first())) {
        // In a file, unlike in typed text, the point of "1.500" does not group thousands.
        static const QRegularExpression zeroFraction(R"(\.0*\z)");
        const bool couldGroup = !isFractionType(value.datatype()) && text.endsWith(u".000");
        if (couldGroup || text.remove(zeroFraction).contains(u'.'))
            return {};
    }
    const Reading reading = readTypedText(field, text);
    return reading.isUnderstood && reading.value ? reading : Reading();
}

} // namespace

Reading convertedFor(const Field &field, Term value)
{
    if (field.editor == Editor::Choice)
        return value.isBlank() ? Reading() : conceptNamed(field, value.text());
    return value.isLiteral() && !field.datatypes.isEmpty() ? retyped(field, value) : Reading();
}

Reading conceptNamed(const Field &field, const QString &text)
{
    const Reading reading = readTypedText(field, text);
    const bool isListed = reading.isUnderstood && reading.value && field.conceptOf(reading.value);
    return isListed && namesBeyondDoubt(field, text, reading.value) ? reading : Reading();
}

} // namespace steward
