#include "core/document/wording.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/profile/annotations.h"
#include "core/profile/geometry.h"
#include "core/profile/shapereading.h"
#include "core/profile/typedtext.h"
#include "core/rdf/prefixes.h"
#include "core/rdf/xsd.h"
#include "core/shacl/sh.h"

namespace steward {
namespace {

Field fieldFor(const Records &records, const Finding &finding)
{
    const Field *field = records.profile().fieldOf(finding.shape);
    if (!field || (finding.property && !field->properties.contains(finding.property)))
        field = records.fieldOf(finding.focus, finding.property);
    return field ? *field : Field::unknown(finding.property);
}

QString labelOf(const Records &records, Term node, Term property)
{
    const Field *field = records.fieldOf(node, property);
    return field ? field->label : compactName(property);
}

QString pathText(const Path &path)
{
    if (const Term property = path.predicate()) {
        const Term name = preferredText(glossary().objects(property, sh::name));
        return name ? name.text() : compactName(property);
    }
    QStringList parts;
    for (const Path &part : path.parts())
        parts.append(pathText(part));
    if (path.kind() == Path::Kind::Inverse)
        return Tr::tr("Use in another record's field '%1'").arg(parts.first());
    return parts.join(path.kind() == Path::Kind::Alternative ? " / " : " › ");
}

QString quotable(const Field &field, Term value)
{
    return value.isBlank() ? Tr::tr("a group of details")
                           : shortened(displayText(field, value), 100);
}

QString listed(const Field &field, const QList<Term> &values)
{
    constexpr qsizetype mostShown = 8;
    QStringList names;
    for (const Term value : values.mid(0, mostShown))
        names.append(quotable(field, value));
    return names.join(", ") + (values.size() > mostShown ? ", …" : "");
}

QString unreadableText(const Field &field, const QString &shown)
{
    switch (field.editor) {
    case Editor::Email:
        return Tr::tr("The e-mail address '%1' is not valid. Write it as name@example.org.")
            .arg(shown);
    case Editor::Url:
        return Tr::tr("'%1' is not a web address. Write it as https://example.org/page.")
            .arg(shown);
    case Editor::Link:
        return Tr::tr("'%1' is not a record. Choose one from the list, or paste its web address.")
            .arg(shown);
    case Editor::Nested:
        return Tr::tr("'%1' is plain text, but this field has parts of its own. Remove it and fill "
                      "those in.")
            .arg(shown);
    case Editor::Choice:
        return Tr::tr("'%1' is not a choice from the list. Pick one from the list.").arg(shown);
    case Editor::Integer:
        return Tr::tr("'%1' is not a whole number that fits here. Write digits only, such as 1200.")
            .arg(shown);
    case Editor::Decimal:
        return Tr::tr("'%1' is not a number. Write it as 12.5.").arg(shown);
    case Editor::Boolean:
        return Tr::tr("'%1' is neither yes nor no. Choose one of the two.").arg(shown);
    case Editor::ByteSize:
        return Tr::tr("'%1' is not a size. Write it as 2.5 GB, or as a number of bytes.")
            .arg(shown);
    case Editor::Date:
    case Editor::DateTime:
        return Tr::tr("'%1' is not a valid date. Write it as 2024-03-15, or use the calendar.")
            .arg(shown);
    case Editor::Duration:
        return Tr::tr("'%1' is not a length of time. Write it as 1 day or 15 minutes.").arg(shown);
    default:
        return field.example.isEmpty()
                   ? Tr::tr("'%1' is not in the form that this field needs.").arg(shown)
                   : Tr::tr("'%1' is not in the form that this field needs. An example: %2")
                         .arg(shown, field.example);
    }
}

/// For text that reads well, but that the file holds as another kind of value.
QString misstoredText(const Field &field, Term value, const QString &shown)
{
    if (field.editor == Editor::DateTime)
        return Tr::tr("'%1' must be stored as a date with a time and a time zone. Enter it again, "
                      "or use the calendar.")
            .arg(shown);
    if (field.isText() && value.isIri())
        return Tr::tr("'%1' is stored as a link, but must be text. Enter it again.").arg(shown);
    if (field.isText() && value.hasLanguage())
        return Tr::tr("'%1' must not have a language here. Set its language to none.").arg(shown);
    if (field.isTagged && field.datatypes.contains(rdf::langString))
        return Tr::tr("'%1' needs a language. Choose one beside the text.").arg(shown);
    if (field.editor == Editor::Choice)
        return Tr::tr("'%1' is not stored as a choice from the list. Pick it from the list.")
            .arg(shown);
    if (value.isLiteral() && field.datatypes.isEmpty() && !field.isText())
        return Tr::tr("'%1' is stored as text, but must be a link. Enter it again.").arg(shown);
    return Tr::tr("'%1' is stored as the wrong kind of value. Enter it again.").arg(shown);
}

QString countText(const Finding &finding)
{
    const int number = int(finding.rule->number);
    if (finding.is(Component::MinCount) && finding.severity != Severity::Error)
        return Tr::tr("This field is expected, and empty. Fill it in if you can.");
    if (finding.is(Component::MinCount)) {
        return number == 1
                   ? Tr::tr("This mandatory field is missing. Fill it in.")
                   : Tr::tr("This field needs at least %n value(s). Add more.", nullptr, number);
    }
    if (number == 0)
        return Tr::tr("This field is not allowed here. Remove its values.");
    return number == 1
               ? Tr::tr("Only one value is allowed. Remove the others.")
               : Tr::tr("At most %n value(s) are allowed. Remove the others.", nullptr, number);
}

QString classText(const Records &records, const Finding &finding, const QString &shown)
{
    const RecordClass *wanted = records.profile().classByIri(finding.rule->parameter);
    const QString kind = wanted ? wanted->label : labelFromIri(finding.rule->parameter);
    if (records.graph().outgoing(finding.value).empty())
        return Tr::tr("'%1' is not described in this file as a record of the kind '%2'. Choose one "
                      "that is, or add it.")
            .arg(shown, kind);
    return Tr::tr("'%1' is not marked as a record of the kind '%2'. Choose one that is, or give it "
                  "that type.")
        .arg(shortened(records.nameOf(finding.value)), kind);
}

QString shapeChoiceText(const Records &records, const Finding &finding, const Field &field)
{
    if (finding.property
        && (finding.value.isLiteral() || !suitsField(field, finding.value)
            || !field.datatypes.isEmpty()))
        return wrongValueText(field, finding.value);
    QStringList labels;
    for (const Shape *alternative : finding.rule->shapes) {
        for (const PropertyUse &use : propertiesOf(*alternative))
            labels.append(labelOf(records, finding.value, use.shape->predicate()));
    }
    labels.removeDuplicates();
    const QString name = shortened(records.nameOf(finding.value));
    if (labels.isEmpty())
        return Tr::tr("'%1' is not a kind of value that this field takes. Choose another.")
            .arg(name);
    return Tr::tr("'%1' does not meet the rules for these fields together: %2. Check them.")
        .arg(name, labels.join(", "));
}

QString ruleText(const Records &records, const Finding &finding)
{
    using enum Component;
    const Field field = fieldFor(records, finding);
    const Constraint &rule = *finding.rule;
    const QString shown = quotable(field, finding.value);
    const QString bound = shortened(rule.parameter.text());
    const auto other = [&] { return labelOf(records, finding.focus, rule.parameter); };
    const bool isRange = rule.component >= MinExclusive && rule.component <= MaxInclusive;
    if (isRange && compareValues(finding.value, rule.parameter) == std::partial_ordering::unordered)
        return wrongValueText(field, finding.value);

    switch (rule.component) {
    case MinCount:
    case MaxCount:
        return countText(finding);
    case Class:
        return finding.value.isLiteral() ? wrongValueText(field, finding.value)
                                         : classText(records, finding, shown);
    case Datatype:
    case NodeKind:
        return wrongValueText(field, finding.value);
    case Pattern:
        if (field.isText() && field.example.isEmpty())
            return Tr::tr("'%1' is not in the form that this field needs. It must match: %2")
                .arg(shown, bound);
        return wrongValueText(field, finding.value);
    case MinExclusive:
        return Tr::tr("'%1' is too low. It must be more than %2.").arg(shown, bound);
    case MinInclusive:
        return Tr::tr("'%1' is too low. It must be at least %2.").arg(shown, bound);
    case MaxExclusive:
        return Tr::tr("'%1' is too high. It must be less than %2.").arg(shown, bound);
    case MaxInclusive:
        return Tr::tr("'%1' is too high. It must be at most %2.").arg(shown, bound);
    case MinLength:
        return Tr::tr("'%1' is too short. Write at least %n character(s).", nullptr,
                      int(rule.number))
            .arg(shown);
    case MaxLength:
        return Tr::tr("'%1' is too long. Write at most %n character(s).", nullptr, int(rule.number))
            .arg(shown);
    case LanguageIn:
        return Tr::tr("'%1' must be in one of these languages: %2.")
            .arg(shown, listed({}, rule.terms));
    case UniqueLang:
        return Tr::tr("Two values are in the same language. Keep one for each language.");
    case Equals:
        return Tr::tr("'%1' must be both here and in the field '%2'.").arg(shown, other());
    case Disjoint:
        return Tr::tr("'%1' must not be both here and in the field '%2'. Remove one.")
            .arg(shown, other());
    case LessThan:
        return Tr::tr("'%1' must come before the value of '%2'. Correct one of them.")
            .arg(shown, other());
    case LessThanOrEquals:
        return Tr::tr("'%1' must not come after the value of '%2'. Correct one of them.")
            .arg(shown, other());
    case Not:
        return Tr::tr("'%1' is ruled out here. Change or remove it.").arg(shown);
    case And:
    case Or:
    case Xone:
        return shapeChoiceText(records, finding, field);
    case Node:
    case Property:
        return finding.value.isLiteral()
                   ? wrongValueText(field, finding.value)
                   : Tr::tr("'%1' has problems of its own. Correct its fields.")
                         .arg(shortened(records.nameOf(finding.value)));
    case QualifiedMinCount:
        return Tr::tr("At least %n value(s) must be of the kind that the profile asks for here.",
                      nullptr, int(rule.number));
    case QualifiedMaxCount:
        return Tr::tr("At most %n value(s) may be of the kind that the profile limits here.",
                      nullptr, int(rule.number));
    case Closed:
        return Tr::tr("The profile does not allow this field here. Remove '%1'.").arg(shown);
    case HasValue:
        return Tr::tr("The value '%1' is required here. Add it.")
            .arg(quotable(field, rule.parameter));
    case In:
        if (readTypedText(field, finding.value.text()).value != finding.value
            && finding.value.isLiteral())
            return wrongValueText(field, finding.value);
        return Tr::tr("'%1' is not allowed here. Choose from: %2.")
            .arg(finding.value.isBlank() || !field.conceptOf(finding.value)
                     ? shown
                     : shortened(finding.value.text(), 100),
                 listed(field, rule.terms));
    }
    return {};
}

} // namespace

QString wrongValueText(const Field &field, Term value)
{
    if (value.isBlank() && field.editor == Editor::Link)
        return Tr::tr("This record has no address of its own, and needs one. Open it, and choose "
                      "Change address.");
    if (value.isBlank())
        return Tr::tr("This holds a group of details where a single value or address is expected. "
                      "Enter that in its place.");
    if (value.text().trimmed().isEmpty())
        return Tr::tr("This value is empty. Fill it in, or remove it.");
    if (field.editor == Editor::Geometry && !suitsField(field, value) && isMeantAsWkt(value))
        return wktProblem(value.text());
    const QString shown = quotable(field, value);
    const Reading reading =
        readTypedText(field, value.text(), field.isTagged ? QStringLiteral("en") : QString());
    if (!reading.choices.isEmpty()) {
        QStringList choices;
        for (const Term choice : reading.choices.mid(0, 5))
            choices.append(choiceText(field, choice));
        return Tr::tr("'%1' is not exact enough to be sure. Choose from: %2.")
            .arg(shown, choices.join("; "));
    }
    const bool onlyStoredWrongly = reading.isUnderstood && reading.value != value
                                   && field.accepts(reading.value) && field.editor != Editor::Nested
                                   && field.editor != Editor::Any;
    return onlyStoredWrongly ? misstoredText(field, value, shown) : unreadableText(field, shown);
}

QString problemText(const Records &records, const Finding &finding)
{
    if (!finding.rule)
        return finding.text;
    const QList<Term> &messages = finding.shape->messages;
    if (messages.isEmpty() && finding.details.size() == 1
        && !finding.details.front().shape->messages.isEmpty())
        return problemText(records, finding.details.front());
    if (messages.isEmpty())
        return ruleText(records, finding);
    return preferredText({messages.constData(), size_t(messages.size())}).text().simplified();
}

QString recordText(const Records &records, const Finding &finding)
{
    if (finding.constraint == checks::unsupported || !finding.focus)
        return {};
    const Term owner = records.ownerOf(finding.focus);
    return Tr::tr("%1 '%2'").arg(records.kindOf(owner), shortened(records.nameOf(owner)));
}

QString fieldText(const Records &records, const Finding &finding)
{
    QStringList labels;
    for (const Triple &link : records.routeTo(finding.focus))
        labels.append(labelOf(records, link.subject, link.predicate));
    if (finding.property || records.profile().fieldOf(finding.shape))
        labels.append(fieldFor(records, finding).label);
    else if (const Path *path = finding.complexPath())
        labels.append(pathText(*path));
    return labels.join(QStringLiteral(" › "));
}

QString placeText(const Records &records, const Finding &finding)
{
    QStringList parts{recordText(records, finding), fieldText(records, finding)};
    parts.removeAll(QString());
    return parts.join(QStringLiteral(" › "));
}

QString messageText(const Records &records, const Finding &finding)
{
    const QString place = placeText(records, finding);
    const QString problem = problemText(records, finding);
    return place.isEmpty() ? problem : Tr::tr("%1: %2").arg(place, problem);
}

QString severityText(Severity severity)
{
    return severity == Severity::Error     ? Tr::tr("Error")
           : severity == Severity::Warning ? Tr::tr("Warning")
                                           : Tr::tr("Hint");
}

} // namespace steward
