#include "core/profile/editorchoice.h"

#include "core/profile/annotations.h"
#include "core/profile/recordclass.h"
#include "core/rdf/xsd.h"

namespace steward {
namespace {

std::optional<Editor> hintedEditor(Term hint)
{
    static const QHash<Term, Editor> editors{
        {dash("TextFieldEditor"), Editor::Text},
        {dash("TextFieldWithLangEditor"), Editor::Text},
        {dash("TextAreaEditor"), Editor::LongText},
        {dash("TextAreaWithLangEditor"), Editor::LongText},
        {dash("RichTextEditor"), Editor::LongText},
        {dash("URIEditor"), Editor::Url},
        {dash("AutoCompleteEditor"), Editor::Link},
        {dash("InstancesSelectEditor"), Editor::Link},
        {dash("BooleanSelectEditor"), Editor::Boolean},
        {dash("DatePickerEditor"), Editor::Date},
        {dash("DateTimePickerEditor"), Editor::DateTime},
        {st("KeywordsEditor"), Editor::Keywords},
        {st("EmailEditor"), Editor::Email},
        {st("ByteSizeEditor"), Editor::ByteSize},
        {st("GeometryEditor"), Editor::Geometry},
    };
    const auto found = editors.constFind(hint);
    return found == editors.cend() ? std::nullopt : std::optional(*found);
}

Editor editorForDatatypes(const QList<Term> &datatypes, std::optional<Editor> hinted)
{
    const Term first = datatypes.first();
    if (std::ranges::any_of(datatypes, isCalendarType) && first != xsd::string) {
        const bool needsTime = std::ranges::all_of(datatypes, [](Term type) {
            return type == xsd::dateTime || type == xsd::dateTimeStamp;
        });
        return needsTime ? Editor::DateTime : Editor::Date;
    }
    if (isIntegerType(first) || isFractionType(first)) {
        if (hinted == Editor::ByteSize)
            return Editor::ByteSize;
        return isIntegerType(first) ? Editor::Integer : Editor::Decimal;
    }
    if (first == xsd::duration)
        return Editor::Duration;
    if (first == xsd::boolean)
        return Editor::Boolean;
    if (first == xsd::anyURI)
        return hinted == Editor::Email ? Editor::Email : Editor::Url;
    if (first.utf8().ends_with("#wktLiteral"))
        return Editor::Geometry;
    const bool suitsText = hinted == Editor::LongText || hinted == Editor::Keywords
                           || hinted == Editor::Email || hinted == Editor::Url
                           || hinted == Editor::Geometry;
    return suitsText ? hinted.value_or(Editor::Text) : Editor::Text;
}

Editor editorFor(const Field &field, const ValueRange &range, std::optional<Editor> hinted)
{
    if (!field.offered().isEmpty())
        return Editor::Choice;
    // With "text or a record of some class", the hint says which of the two to offer.
    const bool prefersText =
        hinted && range.mentionsLiterals && range.forms.empty() && !field.datatypes.isEmpty();
    if (!field.targets.isEmpty() && !prefersText)
        return field.targets.first()->role == Role::Main ? Editor::Link : Editor::Nested;
    if (!field.datatypes.isEmpty())
        return editorForDatatypes(field.datatypes, hinted);
    if (range.onlyNodes() && hinted != Editor::Email)
        return field.requiredClass || hinted == Editor::Link ? Editor::Link : Editor::Url;
    return hinted.value_or(Editor::Text);
}

QList<Term> usualDatatypes(Editor editor, bool onlyLiterals)
{
    switch (editor) {
    case Editor::Date:
        return {xsd::date, xsd::dateTime, xsd::gYearMonth, xsd::gYear};
    case Editor::DateTime:
        return {xsd::dateTime};
    case Editor::Boolean:
        return {xsd::boolean};
    case Editor::ByteSize:
        return {xsd::ns("nonNegativeInteger")};
    case Editor::Geometry:
        return {Term::iri("http://www.opengis.net/ont/geosparql#wktLiteral")};
    case Editor::Url:
    case Editor::Email:
    case Editor::Link:
        return onlyLiterals ? QList{xsd::string} : QList<Term>();
    default:
        return {};
    }
}

} // namespace

void chooseEditor(Field &field, const ValueRange &range, Term hint)
{
    const std::optional<Editor> hinted = hintedEditor(hint);
    field.editor = editorFor(field, range, hinted);
    if (field.datatypes.isEmpty())
        field.datatypes = usualDatatypes(field.editor, range.onlyLiterals());

    const bool wantsTag = hint.utf8().ends_with("WithLangEditor") || hinted == Editor::Keywords
                          || field.datatypes.contains(rdf::langString) || !range.languages.isEmpty()
                          || (range.hasUniqueLanguages && !hint);
    field.isTagged = field.isText() && field.allowsLanguage() && wantsTag;
    field.languages = range.languages;
}

} // namespace steward
