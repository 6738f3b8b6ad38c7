#include "core/sheet/celltext.h"

#include "core/base/tr.h"
#include "core/profile/typedaddress.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/sheetnames.h"

#include <QRegularExpression>

namespace steward {
namespace {

/// Where the name alone could mean another choice, the address follows it.
QString choiceName(const Field &field, const Concept &choice)
{
    const QString label = cellSafe(choice.label());
    const Reading reading = readTypedText(field, label);
    const bool isClear = reading.isUnderstood && field.conceptOf(reading.value) == &choice
                         && !isPlaceholder(field, label);
    return isClear ? label : QStringLiteral("%1 <%2>").arg(label, choice.iri.text());
}

bool takesSeveralInACell(const Field &field)
{
    static const QList<Editor> editors{Editor::Url, Editor::Email, Editor::Choice, Editor::Link,
                                       Editor::Nested};
    return editors.contains(field.editor);
}

QStringList splitAt(const QString &text, const QRegularExpression &separator)
{
    QStringList parts;
    for (const QString &part : text.split(separator)) {
        if (!part.trimmed().isEmpty())
            parts.append(part.trimmed());
    }
    return parts;
}

} // namespace

QString cellTextOf(const Field &field, Term value)
{
    const Concept *choice = field.conceptOf(value);
    const QString text = choice ? choiceName(field, *choice) : cellSafe(displayText(field, value));
    return text.isEmpty() ? Tr::tr("(empty)") : text;
}

QStringList choiceNamesOf(const Field &field)
{
    if (field.editor == Editor::Boolean)
        return {Tr::tr("Yes"), Tr::tr("No")};
    QStringList names;
    for (const auto &vocabulary : field.offered()) {
        for (const Concept *choice : vocabulary->search({}))
            names.append(choiceName(field, *choice));
    }
    names.removeDuplicates();
    return names;
}

QString withoutPrompts(const Field &field, const QString &text)
{
    static const QRegularExpression prompt(
        R"(^\s*(?:if (?:applicable|available),\s*)?(?:fill in in .{1,30} tab|(?:fill in|add) URI to )"
        R"((?:(?!https?:|www\.)[^\n;])*)[ \t:;]*)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return field.isText() ? text.trimmed() : QString(text).remove(prompt).trimmed();
}

QStringList partsOfCell(const Field &field, const QString &text,
                        const std::function<bool(const QString &)> &isUnderstood)
{
    // A semicolon may be part of an address, but not before a space or the start of another.
    static const QRegularExpression betweenAddresses(R"(\n|;(?=\s|https?:|www\.|\z))");
    static const QRegularExpression betweenNames("[\n;]");
    static const QRegularExpression commas(R"(,(?=\s|https?:|\D[^/]*\z)|\|)");
    static const QRegularExpression spaces(R"([,\s]\s*)");
    if (field.editor == Editor::Keywords)
        return splitAt(text, betweenNames);
    if (!takesSeveralInACell(field)
        || (!text.contains(u'\n') && !text.contains(u"://") && isUnderstood(text)))
        return {text};

    QStringList parts;
    for (const QString &part :
         splitAt(text, text.contains(u"://") ? betweenAddresses : betweenNames)) {
        QStringList pieces{part};
        if (!isUnderstood(part)) {
            const bool holdsAddresses =
                field.editor == Editor::Email || holdsSeveralAddresses(part);
            const QStringList tried = splitAt(part, holdsAddresses ? spaces : commas);
            if (!tried.isEmpty() && std::ranges::all_of(tried, isUnderstood))
                pieces = tried;
        }
        parts += pieces;
    }
    return parts;
}

bool isPlaceholder(const Field &field, const QString &text)
{
    static const QStringList placeholders{
        "-", "–", "—", "na", "n/a", "n.a.", "nvt", "n.v.t.", "not applicable"};
    return !field.isText() && field.editor != Editor::Any
           && placeholders.contains(text, Qt::CaseInsensitive);
}

Reading readCellPart(const Field &field, const QString &text, const QString &language)
{
    static const QRegularExpression nameAndAddress(R"(\A.+ <([^<>\s]+)>\z)");
    if (const QRegularExpressionMatch match = nameAndAddress.match(text);
        match.hasMatch() && takesSeveralInACell(field)) {
        if (Reading reading = readTypedText(field, match.captured(1)); reading.isUnderstood)
            return reading;
    }
    if (field.editor == Editor::Any && isSurelyAnAddress(text)) {
        if (const Term address = readWebAddress(text))
            return Reading::of(address);
    }
    const bool needsLanguage =
        language.isEmpty() && field.isTagged
        && (!field.languages.isEmpty() || field.datatypes == QList{rdf::langString});
    if (!needsLanguage)
        return readTypedText(field, text, language);
    const QString assumed = assumedLanguageOf(field);
    Reading reading = readTypedText(field, text, assumed);
    reading.assumption = Tr::tr("The language is taken to be '%1'.").arg(assumed);
    return reading;
}

} // namespace steward
