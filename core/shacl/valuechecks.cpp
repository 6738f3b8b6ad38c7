#include "core/shacl/valuechecks.h"

#include "core/rdf/xsd.h"
#include "core/shacl/pattern.h"

namespace steward {
namespace {

qsizetype characterCount(Term value)
{
    return std::ranges::count_if(value.utf8(), [](uchar byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

bool meets(Term value, const Constraint &constraint)
{
    using enum Component;
    switch (constraint.component) {
    case Datatype:
        return value.datatype() == constraint.parameter && isWellFormed(value);
    case NodeKind:
        return constraint.allows(value.kind());
    case MinExclusive:
        return std::is_gt(compareValues(value, constraint.parameter));
    case MinInclusive:
        return std::is_gteq(compareValues(value, constraint.parameter));
    case MaxExclusive:
        return std::is_lt(compareValues(value, constraint.parameter));
    case MaxInclusive:
        return std::is_lteq(compareValues(value, constraint.parameter));
    case MinLength:
        return !value.isBlank() && characterCount(value) >= constraint.number;
    case MaxLength:
        return !value.isBlank() && characterCount(value) <= constraint.number;
    case Pattern:
        return !value.isBlank()
               && (constraint.matcher ? constraint.matcher->matches(value.text())
                                      : constraint.pattern.match(value.text()).hasMatch());
    case LanguageIn:
        return std::ranges::any_of(constraint.terms, [&](Term range) {
            return languageMatches(value.language(), range.text());
        });
    case In:
        return constraint.termSet.contains(value);
    default:
        return true;
    }
}

bool languageMatches(const QString &tag, const QString &range)
{
    return !tag.isEmpty()
           && (range == u"*" || tag.compare(range, Qt::CaseInsensitive) == 0
               || tag.startsWith(range + u'-', Qt::CaseInsensitive));
}

} // namespace steward
